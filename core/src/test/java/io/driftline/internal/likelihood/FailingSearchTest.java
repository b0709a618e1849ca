package io.driftline.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.StartingValues;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.series.Samples;
import io.driftline.internal.solvers.CovarianceSolver;
import io.driftline.internal.solvers.GeneralisedFit;
import io.driftline.internal.solvers.ToeplitzSolver;
import io.driftline.internal.trajectory.TrajectoryModel;
import io.driftline.internal.trajectory.TrajectoryTerms;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FailingSearchTest {
    @Test
    void aLikelihoodWithNoTopEndsInAWarningAfterBoundedWork() {
        Backend backend = Backends.select("plain");
        var random = new SplittableRandom(1);
        double[] values = random.doubles(100).toArray();
        var grid = new Grid(values.length, 1);
        LeastSquares start = LeastSquares.of(
                backend,
                TrajectoryModel.of(
                                new Samples(0, 1, values),
                                new TrajectoryTerms(1, List.of(), List.of(), List.of(), List.of()))
                        .design(),
                values);
        var calls = new AtomicInteger();
        try (var honest = new ToeplitzSolver(backend, grid, start.mask(), GeneralisedFit.columns(start))) {
            var everImproving = new CovarianceSolver() {
                @Override
                public List<Whitened> whiten(List<NoiseSum> candidates) {
                    return honest.whiten(candidates).stream()
                            .map(exact ->
                                    new Whitened(exact.logDeterminant() - 50.0 * calls.incrementAndGet(), exact.gram()))
                            .toList();
                }

                @Override
                public double[][] solve(NoiseSum noise) {
                    return honest.solve(noise);
                }
            };
            var space = new NoiseSpace(Notation.parse("white+powerlaw"), grid);
            Solution solution = MaximumLikelihood.fit(
                            backend, start, space, everImproving, StartingValues.of(backend, start, space), true)
                    .solution();
            assertThat(solution.converged()).isFalse();
            assertThat(solution.notices().stream().map(Notice::text))
                    .anyMatch(warning -> warning.contains("did not converge"));
            assertThat(calls).hasValueLessThan(20_000);
        }
    }
}
