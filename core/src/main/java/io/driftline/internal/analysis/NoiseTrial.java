package io.driftline.internal.analysis;

import io.driftline.internal.methods.MaximisedLikelihood;
import io.driftline.internal.noise.NoiseSum;

/** What came of one of several noise models. */
public sealed interface NoiseTrial {
    /**
     * One that was fitted.
     *
     * @param converged whether both the fit and the likelihood reached an optimum
     */
    record Ranked(Outcome outcome, MaximisedLikelihood likelihood, boolean converged) implements NoiseTrial {}

    record Failed(NoiseSum model, String error) implements NoiseTrial {}
}
