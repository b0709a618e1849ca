package io.driftline.internal.engine;

/**
 * Second moments of the residuals r = R·ε of a gappy regression, for stationary noise ε with Toeplitz covariance Σ.
 * It keeps the spectra of the regressors between calls, wherever its backend computes. One thread uses it at a time.
 */
public interface Projection extends AutoCloseable {
    /** For each level, the n weights w with E ‖H r‖² / M = Σ<sub>h</sub> w(h) · γ(h), whatever the autocovariance γ. */
    double[][] waveletWeights(int levels);

    /** The {@link #waveletWeights} of the mask alone, as if there were no regressors; level j has only 2ʲ of them. */
    double[][] maskWeights(int levels);

    /** The number of pairs of observations at each of the n lags. */
    double[] pairCounts();

    /** For one autocovariance. It costs about as much as the weights of two levels. */
    Expectations expectations(double[] autocovariance, int levels);

    /**
     * Expected moments of the residuals.
     *
     * @param waveletVariances E ‖H r‖² / M for each level
     * @param sampleAutocovariance E Σ<sub>s</sub> r[s] · r[s + h] / n for h = 0..n−1
     * @param coefficientCovariance as the operation of that name gives it
     */
    record Expectations(double[] waveletVariances, double[] sampleAutocovariance, double[][] coefficientCovariance) {}

    /** dualᵀ · Σ · dual, the covariance of the coefficients of the basis. */
    double[][] coefficientCovariance(double[] autocovariance);

    @Override
    void close();
}
