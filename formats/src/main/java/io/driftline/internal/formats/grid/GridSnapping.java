package io.driftline.internal.formats.grid;

import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;

/**
 * Gives sorted epochs the slots of a regular grid. A few stray rows are moved onto it with a warning. Epochs that are
 * only roughly regular keep their own times, and any others are refused.
 *
 * @param lines the line of each epoch
 * @param shuffled whether the file had them in no order, as a column of values that was taken for the time would be
 */
record GridSnapping(SourceFile source, double[] epochs, int[] lines, boolean shuffled) {

    private static final double TOLERABLE_SHARE = 0.1;

    /** @param unevenMjds the epoch of each slot; none if those are the grid's */
    record Slots(double firstMjd, double samplingDays, int[] ofRow, double[] unevenMjds) {}

    Slots toGrid(Sampling stated) throws ReadFailure {
        boolean inferred = Double.isNaN(stated.days());
        double days = inferred ? Sampling.infer(epochs) : stated.days();
        if (Double.isNaN(days)) {
            throw source.error(lines[0], "too few observations: there is only one epoch");
        }
        checkSpan(days);
        if (stated.basis() == Sampling.Basis.UNEVEN_FILE) {
            return reported(new UnevenGrid(epochs, days));
        }
        var grid = new Sampling(days, stated.rounding());
        double tolerance = grid.tolerance();
        double origin = origin(days, tolerance);
        int[] slots = new int[epochs.length];
        var moved = new IrregularRows();
        var crowded = new IrregularRows();
        var misfits = new IrregularRows();
        for (int i = 0; i < slots.length; i++) {
            double position = (epochs[i] - origin) / days;
            slots[i] = (int) Math.round(position);
            double off = Math.abs(position - slots[i]);
            if (i > 0 && slots[i] == slots[i - 1]) {
                if (epochs[i] != epochs[i - 1]) {
                    crowded.add(lines[i]);
                    misfits.add(lines[i]);
                }
            } else if (off > tolerance) {
                moved.add(lines[i]);
                if (off > grid.longestMove()) {
                    misfits.add(lines[i]);
                }
            }
        }
        // A producer of daily solutions means one for each day, at whatever hour it dates them.
        boolean promised = stated.basis() == Sampling.Basis.FILE && days <= 1;
        boolean snaps = promised
                ? crowded.areFewOf(slots.length) && misfits.count() <= Math.max(1, TOLERABLE_SHARE * slots.length)
                : crowded.count() == 0 && misfits.areFewOf(slots.length);
        if (!snaps) {
            return reported(uneven(stated, days, misfits));
        }
        if (inferred) {
            source.notice(NoticeKind.SAMPLING_INFERRED, Sampling.label(days));
        }
        moved.report(source, NoticeKind.EPOCHS_MOVED);
        return new Slots(origin, days, slots, new double[0]);
    }

    private UnevenGrid uneven(Sampling stated, double days, IrregularRows misfits) throws ReadFailure {
        if (misfits.areFewOf(epochs.length)) {
            return new UnevenGrid(epochs, days);
        }
        double period = Double.isNaN(stated.days()) ? UnevenGrid.typicalStep(epochs) : days;
        if (!Double.isNaN(period) && (!shuffled || stated.basis() == Sampling.Basis.USER)) {
            var grid = new UnevenGrid(epochs, period);
            if (grid.keepsPace()) {
                return grid;
            }
        }
        throw source.error(
                        misfits.firstLine(),
                        misfits.count() + " of " + epochs.length + " epochs do not fit a sampling period of "
                                + Numbers.rounded(days, 8) + " days")
                .advising(Advice.STATE_SAMPLING);
    }

    private Slots reported(UnevenGrid grid) {
        Slots slots = grid.slots();
        source.notice(NoticeKind.EPOCHS_UNEVEN, Sampling.label(slots.samplingDays()));
        return slots;
    }

    /** The first epoch, unless the others agree on another time of day. */
    private double origin(double days, double tolerance) {
        double shift = Sampling.Phase.of(epochs, days).shift();
        // Short of half a sample, so that the first epoch still rounds to slot 0.
        return Math.abs(shift) <= tolerance ? epochs[0] : epochs[0] + Math.clamp(shift, -0.4999, 0.4999) * days;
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
