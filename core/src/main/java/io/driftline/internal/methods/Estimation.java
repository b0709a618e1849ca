package io.driftline.internal.methods;

import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.numerics.ChiSquare;
import io.driftline.internal.solvers.SolverKind;
import java.util.Optional;

/**
 * What one method finds with one noise model.
 *
 * @param solver empty if the method needs none
 * @param wavelets of the residuals
 * @param expectedWavelets what the fitted noise implies for them; empty unless they were matched
 */
public record Estimation(
        NoiseSum model,
        Solution solution,
        Optional<SolverKind> solver,
        WaveletEstimate wavelets,
        double[] expectedWavelets,
        Optional<ChiSquare> goodnessOfFit,
        Optional<MaximisedLikelihood> likelihood) {

    static Estimation ofWavelets(NoiseSum model, Gmwmx.Result result, Optional<SolverKind> solver) {
        return new Estimation(
                model,
                result.solution(),
                solver,
                result.wavelets(),
                result.expected(),
                result.misfitDof() > 0
                        ? Optional.of(new ChiSquare(result.misfit(), result.misfitDof()))
                        : Optional.empty(),
                Optional.empty());
    }

    public NoiseSum fitted() {
        return solution.noise().fitted();
    }
}
