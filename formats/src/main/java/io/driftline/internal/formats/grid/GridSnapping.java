package io.driftline.internal.formats.grid;

import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;

/**
 * Puts sorted epochs on a regular grid. A few stray rows are a warning; many mean that the sampling is not what it was
 * taken for, which is an error.
 *
 * @param lines the line of each epoch
 */
record GridSnapping(SourceFile source, double[] epochs, int[] lines) {

    private static final double FAR_OFF_GRID = 0.25;
    private static final double TOLERABLE_SHARE = 0.1;

    record Slots(double firstMjd, double samplingDays, int[] ofRow) {}

    Slots toGrid(Sampling stated) throws ReadFailure {
        double days = Double.isNaN(stated.days()) ? inferSampling() : stated.days();
        checkSpan(days);
        double tolerance = new Sampling(days, stated.rounding()).tolerance();
        double origin = origin(days, tolerance);
        int[] slots = new int[epochs.length];
        var moved = new IrregularRows();
        var repeated = new IrregularRows();
        var misfits = new IrregularRows();
        for (int i = 0; i < slots.length; i++) {
            double position = (epochs[i] - origin) / days;
            slots[i] = (int) Math.round(position);
            boolean sharesSlot = i > 0 && slots[i] == slots[i - 1];
            if (sharesSlot) {
                repeated.add(lines[i]);
            } else if (Math.abs(position - slots[i]) > tolerance) {
                moved.add(lines[i]);
            }
            if (Math.abs(position - slots[i]) > FAR_OFF_GRID || (sharesSlot && epochs[i] != epochs[i - 1])) {
                misfits.add(lines[i]);
            }
        }
        if (misfits.count() > Math.max(1, TOLERABLE_SHARE * slots.length)) {
            throw source.error(
                    misfits.firstLine(),
                    misfits.count() + " of " + slots.length + " epochs do not fit a sampling period of "
                            + Numbers.rounded(days, 8) + " days");
        }
        moved.report(source, NoticeKind.EPOCHS_MOVED);
        repeated.report(source, NoticeKind.EPOCHS_REPEATED);
        return new Slots(origin, days, slots);
    }

    /** The first epoch, unless the others agree on another time of day. */
    private double origin(double days, double tolerance) {
        double shift = Sampling.Phase.of(epochs, days).shift();
        // Short of half a sample, so that the first epoch still rounds to slot 0.
        return Math.abs(shift) <= tolerance ? epochs[0] : epochs[0] + Math.clamp(shift, -0.4999, 0.4999) * days;
    }

    private double inferSampling() throws ReadFailure {
        double days = Sampling.infer(epochs);
        if (Double.isNaN(days)) {
            throw source.error(lines[0], "too few observations: there is only one epoch");
        }
        source.notice(
                NoticeKind.SAMPLING_INFERRED,
                days < 0.04
                        ? Numbers.rounded(days * Dates.SECONDS_PER_DAY, 8) + " s"
                        : Numbers.rounded(days, 8) + (days == 1 ? " day" : " days"));
        return days;
    }

    private void checkSpan(double days) throws ReadFailure {
        int last = epochs.length - 1;
        int afterWidest = 0;
        double widest = 0;
        for (int i = 1; i <= last; i++) {
            if (epochs[i] - epochs[i - 1] > widest) {
                widest = epochs[i] - epochs[i - 1];
                afterWidest = i;
            }
        }
        // The side of the gap with fewer rows is the suspect.
        int suspect = afterWidest > 0 && 2 * afterWidest <= last ? afterWidest - 1 : afterWidest;
        double span = epochs[last] - epochs[0];
        if (span / days + 1 > Samples.MOST_EPOCHS) {
            throw source.error(
                    lines[suspect],
                    "with MJD " + Dates.label(epochs[suspect]) + " the series spans " + Numbers.rounded(span / days, 3)
                            + " epochs, over the limit of 10 million; is a date or the sampling period mistyped?");
        }
        if (widest > span / 2 && widest > 10 * days) {
            source.notice(NoticeKind.LONG_GAP, lines[suspect]);
        }
    }
}
