package io.driftline;

/** How GMWMX weights the wavelet variances that it matches. */
public enum Weights {
    /** By their inverse covariance under a first estimate of the noise. */
    FULL,
    /** By the widths of their χ² intervals, as the papers do. */
    DIAGONAL
}
