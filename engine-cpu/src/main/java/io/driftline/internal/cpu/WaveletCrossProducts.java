package io.driftline.internal.cpu;

/**
 * Σ (H·x)ᵀ(H·y) / M at each level, summed over pairs x, y whose summed cross-correlation is known anyway. That gives
 * the products of all coefficients of the zero-padded series, so only those that cross an end need computing, to take
 * off.
 */
final class WaveletCrossProducts {
    private final double[] acrossEnds;
    private final double[] xSums;
    private final double[] ySums;

    WaveletCrossProducts(int levels) {
        acrossEnds = new double[levels];
        xSums = new double[1 << levels];
        ySums = new double[1 << levels];
    }

    void add(double[] x, double[] y) {
        addEnd(x, y, 0, 1);
        addEnd(x, y, x.length - 1, -1);
    }

    /**
     * With t samples under a filter of 2m taps, a coefficient is S(t) up to t = m and S(t) − 2·S(t − m) beyond, for the
     * running sum S. Multiplied out, all but the mixed products are sums of S·S, which the levels share.
     */
    private void addEnd(double[] x, double[] y, int end, int direction) {
        double xSum = 0;
        double ySum = 0;
        double shared = 0;
        int at = end;
        for (int level = 0; level < acrossEnds.length; level++) {
            int half = 1 << level;
            double firstHalf = shared;
            double xAhead = 0;
            double yAhead = 0;
            for (int t = 0; t < half; t++, at += direction) {
                xSum += x[at];
                ySum += y[at];
                xAhead += xSum * ySums[t];
                yAhead += ySum * xSums[t];
                shared += xSum * ySum;
                xSums[half + t] = xSum;
                ySums[half + t] = ySum;
            }
            acrossEnds[level] += shared + 4 * firstHalf - 2 * (xAhead + yAhead);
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
