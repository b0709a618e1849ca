package io.driftline;

/** How likelihoods and generalised least squares are computed. Later releases may add constants. */
public enum Solver {
    /** {@link #STATE_SPACE} if every term has such a form, else {@link #TOEPLITZ}. */
    AUTO,
    /** Exact for any stationary noise; quadratic in the epochs and cubic in the gaps. */
    TOEPLITZ,
    /** A Kalman filter: linear in the epochs, whatever the gaps. */
    STATE_SPACE
}
