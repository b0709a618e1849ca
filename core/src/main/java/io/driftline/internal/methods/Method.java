package io.driftline.internal.methods;

import io.driftline.internal.engine.Backend;

/** One way to estimate the noise and the coefficients. A new one implements this, and gets a constant in FitMethod. */
public interface Method {
    /**
     * Finds the noise and the coefficients.
     *
     * @throws FitFailure if these data cannot determine this model by this method
     */
    Estimation estimate(Problem problem, Backend backend);

    /** Whether it maximises a likelihood, by which noise models can then be ranked and their innovations tested. */
    default boolean hasLikelihood() {
        return false;
    }

    /** Whether its coefficients are those of generalised least squares, by a solver, and not the ordinary ones. */
    default boolean isGeneralised() {
        return false;
    }

    /** Whether the user chooses the noise model. */
    default boolean takesNoiseModel() {
        return true;
    }

    /** Whether it takes noise that is not stationary. */
    default boolean takesChangingNoise() {
        return false;
    }
}
