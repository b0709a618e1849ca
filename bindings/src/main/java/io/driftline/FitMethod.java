package io.driftline;

/** How the noise and the coefficients are estimated. Later releases may add constants. */
public enum FitMethod {
    /** Ordinary least squares, with uncertainties from noise matched to the residuals' wavelet variances. */
    GMWMX,
    /** Generalised least squares, with noise matched to the wavelet variances of its residuals. */
    GMWMX2,
    /** Maximum likelihood. It takes the noise for a little smaller and whiter than it is, and so the sigmas too. */
    MLE,
    /** Restricted maximum likelihood, which allows for what the regressors take from the noise. */
    RMLE
}
