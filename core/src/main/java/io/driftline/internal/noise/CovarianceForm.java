package io.driftline.internal.noise;

/** The ways in which the covariance of a term can be computed, and so the methods and solvers that can take it. */
public enum CovarianceForm {
    /** Toeplitz, and with a state-space form. */
    STATIONARY,
    TOEPLITZ_ONLY,
    /** Not stationary. It has a state-space form, and a Toeplitz matrix that approximates it. */
    NEARLY_TOEPLITZ,
    /** Not stationary, and far from it. */
    STATE_SPACE_ONLY,
    /** Diagonal, from the formal errors of the series. */
    FROM_FORMAL_ERRORS;

    public boolean isStationary() {
        return this == STATIONARY || this == TOEPLITZ_ONLY;
    }
}
