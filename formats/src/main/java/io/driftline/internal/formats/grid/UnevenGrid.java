package io.driftline.internal.formats.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Gives each of some roughly regular epochs a slot of its own, as near to its time as the others allow. */
final class UnevenGrid {
    /** Fewer epochs show no rhythm. */
    private static final int FEWEST_STEPS = 8;

    private final double[] epochs;
    private final double days;
    private final int[] slots;
    private double totalDisplacement;

    /** @param epochs in order; equal ones share a slot */
    UnevenGrid(double[] epochs, double days) {
        this.epochs = epochs;
        this.days = days;
        slots = new int[epochs.length];
        int[] ranks = new int[epochs.length];
        double[] gapsBefore = new double[epochs.length];
        double shift = Sampling.Phase.of(epochs, days).shift();
        for (int i = 0; i < epochs.length; i++) {
            ranks[i] = i == 0 ? 0 : ranks[i - 1] + (epochs[i] > epochs[i - 1] ? 1 : 0);
            gapsBefore[ranks[i]] = (epochs[i] - epochs[0]) / days - shift - ranks[i];
        }
        // Slots are distinct and in order just where the count of gaps before a row never falls.
        double[] rising = nearestRising(Arrays.copyOf(gapsBefore, ranks[epochs.length - 1] + 1));
        for (int i = 0; i < epochs.length; i++) {
            slots[i] = ranks[i] + (int) (Math.round(rising[ranks[i]]) - Math.round(rising[0]));
            totalDisplacement += Math.abs(rising[ranks[i]] - gapsBefore[ranks[i]]);
        }
    }

    /** The period of epochs of which most follow one another at about the same step; else NaN. */
    static double typicalStep(double[] epochs) {
        double[] steps = Sampling.steps(epochs);
        double median = steps[steps.length / 2];
        double[] single = Arrays.stream(steps)
                .filter(step -> Math.abs(step / median - 1) < 0.5)
                .toArray();
        if (steps.length < FEWEST_STEPS || 2 * single.length <= steps.length) {
            return Double.NaN;
        }
        // A longer period would leave fewer slots than rows.
        double mean = Math.min(
                Arrays.stream(single).average().orElseThrow(), (epochs[epochs.length - 1] - epochs[0]) / steps.length);
        return DoubleStream.of(Sampling.MONTH, Sampling.round(mean))
                .filter(round -> Math.abs(round / mean - 1) < (round == Sampling.MONTH ? 0.05 : 0.002))
                .filter(round -> new UnevenGrid(epochs, round).keepsPace())
                .findFirst()
                .orElse(mean);
    }

    /** The least-squares sequence that never falls, by pooling adjacent violators. */
    private static double[] nearestRising(double[] values) {
        double[] means = new double[values.length];
        int[] starts = new int[values.length + 1];
        int pools = 0;
        for (int i = 0; i < values.length; i++) {
            means[pools] = values[i];
            starts[pools++] = i;
            for (; pools > 1 && means[pools - 2] > means[pools - 1]; pools--) {
                double share = (i + 1.0 - starts[pools - 1]) / (i + 1 - starts[pools - 2]);
                means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
            }
        }
        starts[pools] = values.length;
        double[] rising = new double[values.length];
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(rising, starts[pool], starts[pool + 1], means[pool]);
        }
        return rising;
    }

    /** Whether rows lie within a sample of their slots on average, as they cannot if they are denser than the grid. */
    boolean keepsPace() {
        return totalDisplacement <= epochs.length * Math.min(1, epochs.length / 20.0);
    }

    /** The slots in a gap divide it evenly. */
    GridSnapping.Slots slots() {
        double[] mjds = new double[slots[slots.length - 1] + 1];
        mjds[0] = epochs[0];
        for (int i = 1; i < slots.length; i++) {
            int width = slots[i] - slots[i - 1];
            for (int back = 0; back < width; back++) {
                mjds[slots[i] - back] = epochs[i] - (epochs[i] - epochs[i - 1]) * back / width;
            }
        }
        return new GridSnapping.Slots(epochs[0], days, slots, mjds);
    }
}
