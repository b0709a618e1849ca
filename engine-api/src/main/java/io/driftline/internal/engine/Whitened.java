package io.driftline.internal.engine;

/**
 * All that a Gaussian likelihood needs of the covariance Σ of the observed epochs.
 *
 * @param logDeterminant NaN if Σ is not positive definite to working precision
 * @param gram columnsᵀ · Σ⁻¹ · columns
 */
public record Whitened(double logDeterminant, double[][] gram) {
    public static Whitened failed() {
        return new Whitened(Double.NaN, new double[0][]);
    }
}
