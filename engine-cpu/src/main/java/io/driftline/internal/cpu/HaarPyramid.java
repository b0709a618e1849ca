package io.driftline.internal.cpu;

import java.util.Arrays;

/**
 * The Haar MODWT without boundary coefficients. The filter of level j + 1 is that of level j followed by the taps
 * (½, 1, ½) at a spacing of m = 2^(j−1), so one smoothing step climbs a level, whatever is being filtered.
 */
final class HaarPyramid {
    private final Loops loops;

    HaarPyramid(Loops loops) {
        this.loops = loops;
    }

    /** Of the filter with taps ±1, at a lag below its length. */
    static int filterAutocorrelation(int taps, int lag) {
        return 2 * lag <= taps ? taps - 3 * lag : lag - taps;
    }

    double[] variances(double[] series, int levels) {
        int count = series.length - 1;
        double[] coefficients = new double[count];
        for (int t = 0; t < count; t++) {
            coefficients[t] = 0.5 * (series[t + 1] - series[t]);
        }
        double[] variances = new double[levels];
        for (int level = 0; level < levels; level++) {
            if (level > 0) {
                count = climb(coefficients, 0, count, level);
            }
            variances[level] = loops.rampedSquares(coefficients, 0, count, 1, 0) / count;
        }
        return variances;
    }

    /**
     * Overwrites products[j − 1] with H<sub>j</sub>ᵀ H<sub>j</sub> x / M<sub>j</sub>.
     *
     * <p>It climbs with the running sum C of the coefficients. Hᵀ is then a second difference of C, held constant
     * beyond its ends. Taking C from the pyramid, not by summing, keeps rounding errors from growing with n.
     *
     * @param scratch n + 2^levels numbers
     */
    void filterProducts(double[] x, double[][] products, double[] scratch) {
        int n = x.length;
        int start = 1 << products.length;
        System.arraycopy(x, 0, scratch, start - 1, n);
        int first = start - 1;
        int count = n;
        for (int level = 0; level < products.length; level++) {
            if (level > 0) {
                count = climb(scratch, first, count, level);
            }
            int half = 1 << level;
            int taps = 2 * half;
            Arrays.fill(scratch, start - taps, first, scratch[first]);
            Arrays.fill(scratch, first + count, scratch.length, scratch[first + count - 1]);
            double scale = 0.5 / taps / (count - 1);
            loops.threeTaps(scratch, start - taps, half, -scale, 2 * scale, products[level], 0, n);
        }
    }

    /**
     * V<sub>jk</sub> = 2 / (M<sub>j</sub> M<sub>k</sub>) · Σ c<sub>jk</sub>(h)² over all pairs of coefficients, where
     * c<sub>jk</sub> is their covariance at lag h. That is symmetric about the middle of the lags that some pair has, so
     * each array holds those up to the middle.
     */
    double[][] varianceCovariance(double[] autocovariance, int levels) {
        int n = autocovariance.length;
        double[] own = new double[n];
        for (int h = 0; h < n; h++) {
            own[n - 1 - h] = autocovariance[h];
        }
        int ownMiddle = n - 2;
        loops.threeTaps(own, 0, 1, -0.25, 0.5, own, 0, ownMiddle);
        own[ownMiddle] = 0.5 * (autocovariance[0] - autocovariance[1]);
        double[] cross = new double[n];
        double[][] covariance = new double[levels][levels];
        for (int j = 0; j < levels; j++) {
            if (j > 0) {
                ownMiddle = climbHalf(own, climbHalf(own, ownMiddle, j), j);
            }
            System.arraycopy(own, 0, cross, 0, ownMiddle + 1);
            int middle = ownMiddle;
            for (int k = j; k < levels; k++) {
                if (k > j) {
                    middle = climbHalf(cross, middle, k);
                }
                int fewer = n - (2 << k) + 1;
                int more = n - (2 << j) + 1;
                double beforeMiddle = loops.rampedSquares(cross, 0, fewer - 1, 1, 1)
                        + loops.rampedSquares(cross, fewer - 1, middle - fewer + 1, fewer, 0);
                covariance[j][k] = 2 * (2 * beforeMiddle / fewer + cross[middle] * cross[middle]) / more;
                covariance[k][j] = covariance[j][k];
            }
        }
        return covariance;
    }

    /** {@link #climb} for the first half of a symmetric sequence; returns its new middle. */
    private int climbHalf(double[] values, int middle, int j) {
        int step = 1 << (j - 1);
        for (int i = 1; i <= step; i++) {
            values[middle + i] = values[middle - i];
        }
        return climb(values, 0, middle + step + 1, j) - 1;
    }

    /** From level j to j + 1, in place; returns how many values are left. */
    private int climb(double[] values, int from, int count, int j) {
        int step = 1 << (j - 1);
        loops.threeTaps(values, from, step, 0.5, 1, values, from, count - 2 * step);
        return count - 2 * step;
    }
}
