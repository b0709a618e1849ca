package io.driftline.internal.cpu;

import io.driftline.internal.engine.Predictor;
import java.util.Arrays;
import java.util.Optional;

/** The inverse of a positive definite Toeplitz matrix, without forming it (Bos and others 2013). */
final class ToeplitzInverse {
    /** A lag below this share of the variance, or such a coefficient of a filter, is lost in rounding. */
    private static final double NEGLIGIBLE = 1e-16;

    private ToeplitzInverse() {}

    static Optional<Predictor> levinson(Loops loops, double[] autocovariance) {
        int n = autocovariance.length;
        double[] filter = new double[n];
        filter[0] = 1;
        // One more lag than there is, for the look ahead of the last step.
        double[] lags = Arrays.copyOf(autocovariance, n + 1);
        double variance = lags[0];
        double logDeterminant = Math.log(variance);
        double mismatch = lags[1];
        int memory = significant(lags, n, NEGLIGIBLE * variance);
        for (int order = 1; order < n && variance > 0; order++) {
            double reflection = -mismatch / variance;
            mismatch = loops.levinsonStep(filter, order, reflection, lags);
            variance *= (1 - reflection) * (1 + reflection);
            logDeterminant += Math.log(variance);
            // Under short memory the filter settles: once its tail is empty as far as the lags reach, no later
            // mismatch has a term left.
            int length = order % memory == 0 ? significant(filter, order + 1, NEGLIGIBLE) : n;
            if (length + memory <= order) {
                Arrays.fill(filter, length, n, 0);
                logDeterminant += (n - 1 - order) * Math.log(variance);
                break;
            }
        }
        return variance > 0 ? Optional.of(new Predictor(filter, variance, logDeterminant)) : Optional.empty();
    }

    /** How many of the first {@code count} are left without those at the end that do not exceed the floor; 1 at least. */
    private static int significant(double[] values, int count, double floor) {
        int length = count;
        while (length > 1 && Math.abs(values[length - 1]) <= floor) {
            length--;
        }
        return length;
    }

    static double[][] products(Fourier fourier, Predictor predictor, double[][] columns) {
        double[][] factors = {fourier.spectrum(predictor.errorFilter()), fourier.spectrum(predictor.reversedFilter())};
        double[][] conjugates = {
            fourier.conjugate(factors[0], 1 / predictor.errorVariance()),
            fourier.conjugate(factors[1], -1 / predictor.errorVariance())
        };
        double[][] products = new double[columns.length][];
        for (int c = 0; c < columns.length; c++) {
            int n = columns[c].length;
            double[][] column = {fourier.spectrum(columns[c])};
            double[][] halves = new double[2][];
            for (int i = 0; i < 2; i++) {
                halves[i] = fourier.spectrum(fourier.correlation(new double[][] {factors[i]}, column, n));
            }
            products[c] = fourier.correlation(conjugates, halves, n);
        }
        return products;
    }

    /**
     * Along a diagonal each entry of the inverse is the one before plus a product of each filter, so one sweep passes
     * every row. The inverse is also symmetric about its antidiagonal, and the sweep stops there.
     */
    static double[][] block(Loops loops, Predictor predictor, int[] indices) {
        double[] a = predictor.errorFilter();
        double[] b = predictor.reversedFilter();
        int last = a.length - 1;
        double scale = 1 / predictor.errorVariance();
        double[][] lower = new double[indices.length][];
        Arrays.setAll(lower, i -> new double[i + 1]);
        double[] diagonals = new double[a.length];
        int band = significant(a, a.length, 0);
        int top = 0;
        int bottom = indices.length - 1;
        for (int row = 0; top <= bottom && 2 * row <= last; row++) {
            if (a[row] != 0 || b[row] != 0) {
                loops.addTwoScaled(diagonals, last - 2 * row + 1, scale * a[row], a, -scale * b[row], b, row);
            }
            if (indices[top] == row) {
                for (int k = top; k <= bottom && indices[k] - row < band; k++) {
                    lower[k][top] = diagonals[indices[k] - row];
                }
                top++;
            }
            if (top <= bottom && indices[bottom] == last - row) {
                for (int k = bottom; k >= top && indices[bottom] - indices[k] < band; k--) {
                    lower[bottom][k] = diagonals[indices[bottom] - indices[k]];
                }
                bottom--;
            }
        }
        return lower;
    }
}
