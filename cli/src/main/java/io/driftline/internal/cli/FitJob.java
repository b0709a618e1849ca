package io.driftline.internal.cli;

import io.driftline.Estimator;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** Reads one file and fits its series. A failure becomes a result, so that the other series go on. */
record FitJob(Estimator estimator, Trajectory trajectory, SeriesOptions options, Executor pool) {
    /** The results in the order of the components, which are fitted side by side. */
    CompletableFuture<List<CompletableFuture<Result>>> start(Path file) {
        return CompletableFuture.supplyAsync(() -> read(file), pool);
    }

    private List<CompletableFuture<Result>> read(Path file) {
        try {
            return options.select(Station.read(file)).stream()
                    .map(series -> CompletableFuture.supplyAsync(() -> fit(file, series), pool))
                    .toList();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            String cause = Messages.cause(failure);
            String error = cause.startsWith(file + ":") ? cause : file + ": " + cause;
            return List.of(CompletableFuture.completedFuture(new Result.Failed(file, null, error)));
        }
    }

    private Result fit(Path file, TimeSeries series) {
        try {
            TimeSeries prepared = options.prepare(series);
            long start = System.nanoTime();
            TrajectoryFit fit = estimator.fit(prepared, trajectory);
            double seconds = (System.nanoTime() - start) / 1e9;
            List<String> warnings = Stream.concat(options.warnings(series).stream(), fit.warnings().stream())
                    .toList();
            return new Result.Fitted(file, fit, warnings, seconds);
        } catch (RuntimeException | OutOfMemoryError failure) {
            String component = series.component().equals("value") ? "" : " (" + series.component() + ")";
            return new Result.Failed(file, series, file + component + ": " + Messages.cause(failure));
        }
    }
}
