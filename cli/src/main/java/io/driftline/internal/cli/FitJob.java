package io.driftline.internal.cli;

import io.driftline.BatchResult;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file before and after its fits. A failure becomes a result, so that the other series go on. */
final class FitJob {
    /**
     * What all files share.
     *
     * @param listed adds the steps that lists have for a series
     * @param stationStep sees a file's prepared series together, and returns one to fit for each
     */
    record Steps(
            Reader reader,
            SeriesOptions options,
            UnaryOperator<TimeSeries> listed,
            UnaryOperator<List<TimeSeries>> stationStep) {}

    interface Reader {
        Station read(Path file) throws IOException;
    }

    /** @param failure why it could not be prepared */
    private record Selected(TimeSeries asRead, @Nullable Throwable failure) {}

    private final Path file;
    private final Steps steps;
    private final List<Selected> selected = new ArrayList<>();

    FitJob(Path file, Steps steps) {
        this.file = file;
        this.steps = steps;
    }

    Path file() {
        return file;
    }

    /** The series to fit. */
    List<TimeSeries> read() throws IOException {
        List<TimeSeries> prepared = new ArrayList<>();
        for (TimeSeries series : steps.options.select(steps.reader.read(file))) {
            try {
                prepared.add(steps.listed.apply(steps.options.prepare(series)));
                selected.add(new Selected(series, null));
            } catch (RuntimeException | OutOfMemoryError failure) {
                selected.add(new Selected(series, failure));
            }
        }
        return prepared.isEmpty() ? prepared : steps.stationStep.apply(prepared);
    }

    /** One for each selected component, or one for the file if {@link #read} failed. */
    List<Result> results(List<BatchResult> fits) {
        if (!fits.isEmpty() && fits.getFirst().series().isEmpty()) {
            String cause = Messages.cause(fits.getFirst().failure().orElseThrow());
            return List.of(new Result.Failed(file, null, cause.startsWith(file + ":") ? cause : file + ": " + cause));
        }
        Iterator<BatchResult> next = fits.iterator();
        List<Result> results = new ArrayList<>();
        for (Selected series : selected) {
            results.add(
                    series.failure == null
                            ? result(series.asRead, next.next())
                            : failed(series.asRead, series.failure));
        }
        return results;
    }

    private Result result(TimeSeries asRead, BatchResult outcome) {
        if (outcome.fit().isEmpty()) {
            return failed(asRead, outcome.failure().orElseThrow());
        }
        TrajectoryFit fit = outcome.fit().get();
        List<String> warnings = Stream.concat(steps.options.warnings(asRead).stream(), fit.warnings().stream())
                .toList();
        return new Result.Fitted(file, fit, warnings, outcome.seconds());
    }

    private Result failed(TimeSeries series, Throwable failure) {
        String component = series.component().equals("value") ? "" : " (" + series.component() + ")";
        return new Result.Failed(file, series, file + component + ": " + Messages.cause(failure));
    }
}
