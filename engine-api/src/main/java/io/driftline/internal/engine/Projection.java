package io.driftline.internal.engine;

/**
 * Second moments of the residuals r = R·ε of a gappy regression, for stationary noise ε with Toeplitz covariance Σ.
 * It keeps the spectra of the regressors between calls, wherever its backend computes. One thread uses it at a time.
 */
public interface Projection extends AutoCloseable {
    /** For each level, the n weights w with E ‖H r‖² / M = Σ<sub>h</sub> w(h) · γ(h), whatever the autocovariance γ. */
    double[][] waveletWeights(int levels);

    /** The expected sample autocovariance E Σ<sub>s</sub> r[s] · r[s + h] / n, for h = 0..n−1. */
    double[] residualAutocovariance(double[] autocovariance);

    /** dualᵀ · Σ · dual, the covariance of the coefficients of the basis. */
    double[][] coefficientCovariance(double[] autocovariance);

    @Override
    void close();
}
