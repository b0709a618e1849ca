package io.driftline.internal.cpu;

import java.util.Arrays;

/**
 * Σ (H·x)ᵀ(H·y) / M at each level, summed over pairs x, y whose summed cross-correlation is known anyway. That gives
 * the products of all coefficients of the zero-padded series, so only those that cross an end need computing, to take
 * off.
 */
final class WaveletCrossProducts {
    private final Loops loops;
    private final int reach;
    private final double[] acrossEnds;
    private final double[][] runningSums;
    private final double[][][] coefficients;

    WaveletCrossProducts(Loops loops, int levels) {
        this.loops = loops;
        reach = 1 << levels;
        acrossEnds = new double[levels];
        runningSums = new double[4][2 * reach];
        coefficients = new double[levels][][];
        Arrays.setAll(coefficients, level -> new double[4][(2 << level) - 1]);
    }

    void add(double[] x, double[] y) {
        int last = x.length - 1;
        double xHead = 0;
        double xTail = 0;
        double yHead = 0;
        double yTail = 0;
        for (int t = 0; t < reach - 1; t++) {
            xHead += x[t];
            xTail += x[last - t];
            yHead += y[t];
            yTail += y[last - t];
            runningSums[0][reach + t] = xHead;
            runningSums[1][reach + t] = xTail;
            runningSums[2][reach + t] = yHead;
            runningSums[3][reach + t] = yTail;
        }
        for (int level = 0; level < acrossEnds.length; level++) {
            int taps = 2 << level;
            double[][] ends = coefficients[level];
            for (int i = 0; i < ends.length; i++) {
                loops.threeTaps(runningSums[i], reach - taps, taps / 2, 1, -2, ends[i], 0, taps - 1);
            }
            double[][] products = loops.innerProducts(Arrays.copyOf(ends, 2), Arrays.copyOfRange(ends, 2, 4));
            acrossEnds[level] += products[0][0] + products[1][1];
        }
    }

    /** @param correlation the mean of the two cross-correlations, summed over the pairs that were added */
    double[] total(double[] correlation) {
        double[] total = new double[acrossEnds.length];
        for (int level = 0; level < total.length; level++) {
            int taps = 2 << level;
            double all = taps * correlation[0];
            for (int h = 1; h < taps; h++) {
                all += 2.0 * HaarPyramid.filterAutocorrelation(taps, h) * correlation[h];
            }
            total[level] = (all - acrossEnds[level]) / taps / taps / (correlation.length - taps + 1);
        }
        return total;
    }
}
