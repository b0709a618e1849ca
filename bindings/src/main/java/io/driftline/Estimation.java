package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.gmwmx.Gmwmx2;
import io.driftline.internal.gmwmx.StartingValues;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.likelihood.CovarianceSolver;
import io.driftline.internal.likelihood.Gls;
import io.driftline.internal.likelihood.MaximumLikelihood;
import io.driftline.internal.likelihood.StateSpaceSolver;
import io.driftline.internal.likelihood.ToeplitzSolver;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.regression.LeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What one method finds with one noise model. */
record Estimation(
        NoiseModel model,
        Solution solution,
        Optional<Solver> solver,
        WaveletVariance waveletVariance,
        Optional<GoodnessOfFit> goodnessOfFit,
        Optional<Likelihood> likelihood) {

    /** @param near where a likelihood may start, in place of looking everywhere; in the unit of the data */
    static Estimation of(
            Settings settings,
            FitMethod method,
            NoiseModel model,
            Backend backend,
            LeastSquares start,
            Grid grid,
            Optional<NoiseSum> near) {
        Compatibility.checkMethod(method, model, start, grid);
        double toResiduals = 1 / (start.scale() * start.scale());
        var space = new NoiseSpace(model.sum().scaled(toResiduals), grid);
        boolean fullWeights = settings.weights == Weights.FULL;
        if (method == FitMethod.GMWMX) {
            return ofWavelets(model, Gmwmx.fit(backend, start, space, fullWeights), Optional.empty());
        }
        Solver kind = Compatibility.solver(settings.solver, model);
        try (CovarianceSolver solver = solver(kind, backend, start, grid)) {
            if (method == FitMethod.GMWMX2) {
                return ofWavelets(model, Gmwmx2.fit(backend, start, space, solver, fullWeights), Optional.of(kind));
            }
            StartingValues starts = near.map(noise -> new StartingValues(List.of(noise.scaled(toResiduals)), List.of()))
                    .orElseGet(() -> StartingValues.of(backend, start, space));
            MaximumLikelihood.Result result =
                    MaximumLikelihood.fit(backend, start, space, solver, starts, method == FitMethod.RMLE);
            double[] residuals = Arrays.stream(result.solution().residuals())
                    .map(residual -> Double.isNaN(residual) ? 0 : residual)
                    .toArray();
            int parameters = start.regressors() + model.sum().freeSlots().size();
            return new Estimation(
                    model,
                    result.solution(),
                    Optional.of(kind),
                    new WaveletVariance(WaveletEstimate.of(backend, residuals), new double[0]),
                    Optional.empty(),
                    Optional.of(new Likelihood(result.logLikelihood(), parameters, start.observed())));
        }
    }

    static CovarianceSolver solver(Solver kind, Backend backend, LeastSquares start, Grid grid) {
        return kind == Solver.TOEPLITZ
                ? new ToeplitzSolver(backend, grid, start.mask(), Gls.columns(start))
                : new StateSpaceSolver(backend, grid, start.mask(), Gls.columns(start));
    }

    NoiseSum fitted() {
        return solution.noise().fitted();
    }

    private static Estimation ofWavelets(NoiseModel model, Gmwmx.Result result, Optional<Solver> solver) {
        return new Estimation(
                model,
                result.solution(),
                solver,
                new WaveletVariance(result.wavelets(), result.expected()),
                result.misfitDof() > 0
                        ? Optional.of(new GoodnessOfFit(result.misfit(), result.misfitDof()))
                        : Optional.empty(),
                Optional.empty());
    }
}
