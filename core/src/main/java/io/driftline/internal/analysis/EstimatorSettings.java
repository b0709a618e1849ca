package io.driftline.internal.analysis;

import io.driftline.internal.methods.Method;
import io.driftline.internal.methods.WaveletMethod;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.solvers.SolverKind;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How to estimate.
 *
 * @param chosenMethod empty for the default, which gives way to rmle on a series that is too short for it
 * @param outlierRanges empty for the default, which depends on what is fitted
 */
public record EstimatorSettings(
        Optional<Method> chosenMethod,
        List<NoiseSum> candidates,
        SolverKind solver,
        boolean fullWeights,
        BackendChoice backend,
        OptionalDouble outlierRanges,
        boolean robust) {
    public static final EstimatorSettings DEFAULTS = new EstimatorSettings(
            Optional.empty(),
            List.of(Notation.parse("white+powerlaw")),
            SolverKind.AUTO,
            true,
            BackendChoice.AUTO,
            OptionalDouble.empty(),
            false);

    Method method() {
        return chosenMethod.orElseGet(WaveletMethod::new);
    }

    public EstimatorSettings withMethod(Method method) {
        return new EstimatorSettings(
                Optional.of(method), candidates, solver, fullWeights, backend, outlierRanges, robust);
    }

    public EstimatorSettings withCandidates(List<NoiseSum> models) {
        return new EstimatorSettings(chosenMethod, models, solver, fullWeights, backend, outlierRanges, robust);
    }

    public EstimatorSettings withSolver(SolverKind kind) {
        return new EstimatorSettings(chosenMethod, candidates, kind, fullWeights, backend, outlierRanges, robust);
    }

    public EstimatorSettings withFullWeights(boolean full) {
        return new EstimatorSettings(chosenMethod, candidates, solver, full, backend, outlierRanges, robust);
    }

    public EstimatorSettings withBackend(BackendChoice choice) {
        return new EstimatorSettings(chosenMethod, candidates, solver, fullWeights, choice, outlierRanges, robust);
    }

    public EstimatorSettings withOutlierRanges(double ranges) {
        return new EstimatorSettings(
                chosenMethod, candidates, solver, fullWeights, backend, OptionalDouble.of(ranges), robust);
    }

    public EstimatorSettings withRobustFilter() {
        return new EstimatorSettings(chosenMethod, candidates, solver, fullWeights, backend, outlierRanges, true);
    }
}
