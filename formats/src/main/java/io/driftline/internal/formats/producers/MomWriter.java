package io.driftline.internal.formats.producers;

import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Numbers;
import java.io.IOException;

/** Writes a series as .mom, with every digit, so that it reads back to the same numbers. */
public final class MomWriter {
    private MomWriter() {}

    public static void write(Series series, Appendable out) throws IOException {
        Samples samples = series.samples();
        out.append("# sampling period " + Numbers.exact(samples.samplingDays()) + "\n");
        if (samples.isUneven()) {
            out.append("# uneven epochs\n");
        }
        for (Event event : series.events()) {
            String days = event.kind().hasTimeConstant() ? " " + Numbers.exact(event.days()) : "";
            out.append("# " + event.kind().keyword() + " " + Numbers.exact(event.mjd()) + days + "\n");
        }
        if (series.unit() != null) {
            out.append("# unit " + series.unit() + "\n");
        }
        for (int t = 0; t < samples.size(); t++) {
            if (!Double.isNaN(samples.values()[t])) {
                out.append(Numbers.exact(samples.mjd(t)) + " " + Numbers.exact(samples.values()[t]) + "\n");
            }
        }
    }
}
