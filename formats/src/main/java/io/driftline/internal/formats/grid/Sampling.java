package io.driftline.internal.formats.grid;

import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a file says about its grid.
 *
 * @param days the sampling period; NaN to infer it
 * @param rounding how far, in days, the way it writes its epochs can move them
 */
public record Sampling(double days, double rounding, Basis basis) {
    /** Who stands behind the period. */
    public enum Basis {
        FILE,
        USER,
        /** The file, which also says that its epochs are not to be moved onto the grid. */
        UNEVEN_FILE
    }

    public static final Sampling UNKNOWN = new Sampling(Double.NaN, 0);
    public static final Sampling DAILY = new Sampling(1, 0);
    public static final double MONTH = Dates.DAYS_PER_YEAR / 12;

    /** Calendar months stray this far from an even grid. */
    private static final double UNEVEN_MONTHS = 3.5;

    private static final double[] ROUND_SECONDS = {86_400, 3600, 60, 1, 0.1, 0.01, 0.001};

    public Sampling(double days, double rounding) {
        this(days, rounding, Basis.FILE);
    }

    /** Such as "30 s" or "7 days". */
    static String label(double days) {
        return days < 0.04
                ? Numbers.rounded(days * Dates.SECONDS_PER_DAY, 8) + " s"
                : Numbers.rounded(days, 8) + (days == 1 ? " day" : " days");
    }

    /** The steps between distinct epochs, shortest first. */
    public static double[] steps(double[] sortedEpochs) {
        return IntStream.range(1, sortedEpochs.length)
                .mapToDouble(i -> sortedEpochs[i] - sortedEpochs[i - 1])
                .filter(step -> step > 0)
                .sorted()
                .toArray();
    }

    /** In samples: an epoch nearer than this to its slot is on the grid. */
    public double tolerance() {
        return Math.clamp((rounding + (countsMonths() ? UNEVEN_MONTHS : 0)) / days, 0.01, 0.25);
    }

    /**
     * In samples: an epoch further than this from its slot does not belong to the grid. Daily solutions wander by
     * hours, and the calendar leaves a grid of months by days in some centuries.
     */
    double longestMove() {
        return days <= 1 ? 0.25 : tolerance() + (countsMonths() ? UNEVEN_MONTHS / days : 0);
    }

    private boolean countsMonths() {
        return days >= MONTH && Math.abs(Math.IEEEremainder(days, MONTH)) < 1e-9;
    }

    /** To a whole number of the largest unit that it holds. */
    public static double round(double days) {
        double unit = Arrays.stream(ROUND_SECONDS)
                .map(seconds -> seconds / Dates.SECONDS_PER_DAY)
                .filter(size -> size < 1.05 * days)
                .findFirst()
                .orElse(days);
        return unit * Math.rint(days / unit);
    }

    /**
     * The roundest period on whose grid the epochs lie as well as on any; NaN if all are one epoch.
     *
     * @param epochs in order
     */
    public static double infer(double[] epochs) {
        double[] steps = steps(epochs);
        if (steps.length == 0) {
            return Double.NaN;
        }
        // Gaps lengthen steps, so a short one is a single sample; the mean of its like averages out rounding.
        double shortStep = steps[steps.length / 10];
        double mean = Arrays.stream(steps)
                .filter(step -> step > 0.5 * shortStep && step < 1.5 * shortStep)
                .average()
                .orElseThrow();
        double ofSpan = (epochs[epochs.length - 1] - epochs[0])
                / Arrays.stream(steps).map(step -> Math.rint(step / mean)).sum();
        double best = mean;
        double bestAlignment = -1;
        DoubleStream round = DoubleStream.concat(
                        DoubleStream.of(MONTH), Arrays.stream(ROUND_SECONDS).map(unit -> unit / Dates.SECONDS_PER_DAY))
                .map(unit -> unit * Math.rint(mean / unit));
        for (double days :
                DoubleStream.concat(round, DoubleStream.of(ofSpan, mean)).toArray()) {
            double alignment =
                    Math.abs(days - mean) < 0.05 * mean ? Phase.of(epochs, days).alignment() : -1;
            if (alignment > bestAlignment + 0.005) {
                best = days;
                bestAlignment = alignment;
            }
        }
        return best;
    }

    /** The mean of the epochs' phases on a grid that starts at the first, as a vector. */
    public record Phase(double cos, double sin) {
        public static Phase of(double[] epochs, double days) {
            int stride = Math.ceilDiv(epochs.length, 256);
            int count = Math.ceilDiv(epochs.length, stride);
            double cos = 0;
            double sin = 0;
            for (int i = 0; i < epochs.length; i += stride) {
                double phase = 2 * Math.PI * (epochs[i] - epochs[0]) / days;
                cos += Math.cos(phase);
                sin += Math.sin(phase);
            }
            return new Phase(cos / count, sin / count);
        }

        /** 1 if all lie on the grid. */
        public double alignment() {
            return Math.hypot(cos, sin);
        }

        /** In samples. */
        double shift() {
            return Math.atan2(sin, cos) / (2 * Math.PI);
        }
    }
}
