package io.driftline.internal.engine;

/**
 * The best linear predictor of the last sample of a stationary series from all the others. With A and B the lower
 * triangular Toeplitz matrices of (a₀, …, aₙ₋₁) and (0, aₙ₋₁, …, a₁), the inverse of the covariance C is
 * (A·Aᵀ − B·Bᵀ) / errorVariance (Gohberg and Semencul).
 *
 * @param errorFilter a, with a₀ = 1
 * @param logDeterminant of C
 */
public record Predictor(double[] errorFilter, double errorVariance, double logDeterminant) {
    /** The first column of B. */
    public double[] reversedFilter() {
        double[] reversed = new double[errorFilter.length];
        for (int k = 1; k < reversed.length; k++) {
            reversed[k] = errorFilter[reversed.length - k];
        }
        return reversed;
    }
}
