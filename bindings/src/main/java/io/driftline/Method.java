package io.driftline;

/** How the noise and the coefficients are estimated. Later releases may add constants. */
public enum Method {
    /** Ordinary least squares, with uncertainties from noise matched to the residuals' wavelet variances. */
    GMWMX
}
