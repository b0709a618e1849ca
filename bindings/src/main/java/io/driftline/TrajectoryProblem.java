package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.likelihood.CovarianceSolver;
import io.driftline.internal.likelihood.Gls;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.trajectory.Column;
import io.driftline.internal.trajectory.Terms;
import io.driftline.internal.trajectory.TimeConstants;
import io.driftline.internal.trajectory.TrajectoryModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;

/** One series with the terms asked of it: less what a regressor does not cover, and with its time constants settled. */
final class TrajectoryProblem {
    private static final double DEFAULT_OUTLIER_RANGES = 3;

    private final Settings settings;
    private final List<String> warnings;
    private final Series series;
    private final Grid grid;
    private final Terms terms;

    TrajectoryProblem(Settings settings, TimeSeries given, Trajectory trajectory) {
        this.settings = settings;
        warnings = new ArrayList<>(given.warnings());
        Terms asked = trajectory.terms(given.data(), settings.candidates, warnings::add);
        series = covered(given.data(), asked.others());
        // Signed, so that a negative formal error is not taken for a valid one.
        double[] formalVariances = Arrays.stream(series.samples().sigmas())
                .map(sigma -> sigma * Math.abs(sigma))
                .toArray();
        grid = new Grid(given.epochs(), given.samplingDays(), formalVariances);
        terms = asked.events().stream().anyMatch(Event::isOpen) ? withTimeConstants(asked) : asked;
    }

    Samples samples() {
        return series.samples();
    }

    Grid grid() {
        return grid;
    }

    Terms terms() {
        return terms;
    }

    private Series covered(Series given, List<Column> regressors) {
        Samples samples = given.samples();
        for (Column regressor : regressors) {
            double[] known = regressor.values().get();
            double[] values = samples.values().clone();
            Arrays.setAll(values, t -> Double.isNaN(known[t]) ? Double.NaN : values[t]);
            int before = samples.observed();
            samples = samples.with(values);
            int left = samples.observed();
            if (left == 0) {
                throw new FitException(regressor.name() + " has no value at any observed epoch");
            }
            if (left < before) {
                warnings.add((before - left) + " of " + before + " observations left out, because " + regressor.name()
                        + " has no value there");
            }
        }
        return given.with(samples);
    }

    /** By the least squares of the method itself, so that the final fit finds nothing left to correct. */
    private Terms withTimeConstants(Terms asked) {
        Backend backend = Backends.select(settings.backend);
        var constants = new TimeConstants(backend, samples(), asked);
        double[] values = samples().values().clone();
        constants.improve(values, TimeConstants::ordinary);
        FitRun first =
                run(kept -> TrajectoryModel.of(samples().with(kept), constants.terms()), values, new ArrayList<>());
        Function<LeastSquares, TimeConstants.Fitted> criterion = settings.method == FitMethod.GMWMX
                ? TimeConstants::ordinary
                : generalised(backend, first.outcome().estimation());
        constants.improve(values, criterion);
        return constants.linearised(values, criterion, warnings::add);
    }

    private Function<LeastSquares, TimeConstants.Fitted> generalised(Backend backend, Estimation estimation) {
        NoiseSum noise = estimation.fitted();
        return fit -> {
            try (CovarianceSolver solver = Estimation.solver(estimation.solver().orElseThrow(), backend, fit, grid)) {
                solver.refineFor(noise);
                solver.finishFor(noise);
                Gls gls = Gls.of(solver.whiten(List.of(noise)).getFirst()).orElseThrow(Gls::singular);
                return new TimeConstants.Fitted(
                        fit.shifted(backend, gls.shift()), gls.misfit() * fit.scale() * fit.scale());
            }
        };
    }

    /** @param values outliers are overwritten with NaN */
    private FitRun run(Function<double[], TrajectoryModel> modelFor, double[] values, List<String> notes) {
        return new FitRun(
                settings, grid, values, modelFor.andThen(TrajectoryModel::design), DEFAULT_OUTLIER_RANGES, notes);
    }

    TrajectoryFit fit(List<String> ofBackend) {
        double[] values = samples().values().clone();
        var latest = new AtomicReference<TrajectoryModel>();
        FitRun run = run(
                kept -> latest.updateAndGet(_ -> TrajectoryModel.of(samples().with(kept), terms)),
                values,
                Stream.concat(warnings.stream(), ofBackend.stream()).toList());
        samples().rejectedRun(values).ifPresent(run::warn);
        return new TrajectoryFit(run.outcome(), new TimeSeries(series), Objects.requireNonNull(latest.get()));
    }
}
