package io.driftline.internal.smoothing;

import io.driftline.internal.numerics.Matrices;
import java.util.stream.IntStream;

/**
 * Exact innovations for stationary noise without a state-space form, in O(n² + n·gaps²). Levinson's recursion gives the
 * forecast from a complete past, and a Kalman filter carries the missing values of that past as its states.
 */
final class ToeplitzInnovations {
    private ToeplitzInnovations() {}

    static double[] standardised(double[] lags, double[] residuals) {
        int[] gaps = IntStream.range(0, lags.length)
                .filter(t -> Double.isNaN(residuals[t]))
                .toArray();
        double[] filled = residuals.clone();
        double[][] covariance = new double[gaps.length][gaps.length];
        double[] standardised = residuals.clone();
        double[] predictor = new double[lags.length];
        double variance = lags[0];
        for (int t = 0, missing = 0; t < lags.length; t++) {
            variance *= t == 0 ? 1 : raise(predictor, t, lags, variance);
            double forecast = 0;
            for (int k = 1; k <= t; k++) {
                forecast += predictor[k] * filled[t - k];
            }
            double[] withGaps = new double[missing];
            for (int i = 0; i < missing; i++) {
                Matrices.add(withGaps, predictor[t - gaps[i]], covariance[i]);
            }
            double total = variance;
            for (int i = 0; i < missing; i++) {
                total += predictor[t - gaps[i]] * withGaps[i];
            }
            if (Double.isNaN(residuals[t])) {
                filled[t] = forecast;
                for (int i = 0; i < missing; i++) {
                    covariance[i][missing] = withGaps[i];
                    covariance[missing][i] = withGaps[i];
                }
                covariance[missing][missing] = total;
                missing++;
            } else {
                standardised[t] = (residuals[t] - forecast) / Math.sqrt(total);
                for (int i = 0; i < missing; i++) {
                    double gain = withGaps[i] / total;
                    filled[gaps[i]] += gain * (residuals[t] - forecast);
                    for (int k = 0; k < missing; k++) {
                        covariance[i][k] -= gain * withGaps[k];
                    }
                }
            }
        }
        return standardised;
    }

    /** Takes the predictor to this order, and returns the factor by which its error variance falls. */
    private static double raise(double[] predictor, int order, double[] lags, double variance) {
        double unexplained = lags[order];
        for (int k = 1; k < order; k++) {
            unexplained -= predictor[k] * lags[order - k];
        }
        double reflection = unexplained / variance;
        for (int low = 1, high = order - 1; low <= high; low++, high--) {
            double earlier = predictor[low];
            predictor[low] = earlier - reflection * predictor[high];
            predictor[high] = low == high ? predictor[low] : predictor[high] - reflection * earlier;
        }
        predictor[order] = reflection;
        return 1 - reflection * reflection;
    }
}
