package io.driftline.internal.formats;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import java.util.Arrays;

/** Makes a series of two arrays, as if they were the columns of a file. */
public final class DatedValues {
    private DatedValues() {}

    public static Series series(double[] mjd, double[] values) {
        if (mjd.length != values.length) {
            throw new IllegalArgumentException("there are " + mjd.length + " epochs for " + values.length + " values");
        }
        Samples.checked(values);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new IllegalArgumentException("the series has no value that is not a gap");
        }
        var contents = FileContents.ofValues(new SourceFile("series"));
        try {
            for (int i = 0; i < mjd.length; i++) {
                contents.rows().add(i + 1, mjd[i], values[i]);
            }
            return contents.series(mjd.length).getFirst();
        } catch (ReadFailure irregular) {
            throw new IllegalArgumentException(irregular.getMessage(), irregular);
        }
    }
}
