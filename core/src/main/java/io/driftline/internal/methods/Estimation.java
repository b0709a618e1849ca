package io.driftline.internal.methods;

import io.driftline.internal.averaging.NoiseAverage;
import io.driftline.internal.estimation.FittedTerm;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.numerics.ChiSquare;
import io.driftline.internal.numerics.Range;
import io.driftline.internal.solvers.SolverKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
        Optional<MaximisedLikelihood> likelihood,
        Optional<NoiseAverage> average) {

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
                Optional.empty(),
                Optional.empty());
    }

    /** Each term of the model, as it is reported. */
    public List<FittedTerm> terms(Grid grid) {
        return average.map(NoiseAverage::terms)
                .orElseGet(() -> IntStream.range(0, model.terms().size())
                        .mapToObj(term -> FittedTerm.of(model, solution.noise(), term, grid))
                        .toList());
    }

    /** Level by level; empty unless it averages over models. */
    public List<Range> allowedWavelets() {
        return average.map(NoiseAverage::wavelets).orElse(List.of());
    }

    /** The noise that its generalised least squares assumed. */
    public NoiseSum weighting() {
        return average.map(NoiseAverage::weighting).orElseGet(this::fitted);
    }

    public NoiseSum fitted() {
        return solution.noise().fitted();
    }
}
