package io.driftline.internal.requests;

import io.driftline.BatchResult;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.internal.results.Result;
import io.driftline.internal.results.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One file before and after its fits. A failure becomes a result, so that the other series go on. */
final class FitJob {
    /**
     * What all files share.
     *
     * @param stationStep sees a station's prepared series together, and returns one to fit for each
     */
    record Plan(
            InputRequest input, UnaryOperator<List<TimeSeries>> stationStep, boolean diagnostics, Wording wording) {}

    /** @param failure why it could not be prepared */
    private record Selected(TimeSeries asRead, @Nullable Throwable failure) {}

    private final Path file;
    private final Plan plan;
    private final List<Selected> selected = new ArrayList<>();
    private @Nullable List<Station> stations;
    private @Nullable Throwable unreadable;

    FitJob(Path file, Plan plan) {
        this.file = file;
        this.plan = plan;
    }

    Path file() {
        return file;
    }

    /** Reads the file, but only once, since it may be a pipe. */
    boolean isReadable() {
        if (stations == null && unreadable == null) {
            try {
                stations = plan.input.read(file);
            } catch (IOException | RuntimeException | OutOfMemoryError failure) {
                unreadable = failure;
            }
        }
        return unreadable == null;
    }

    /** The series to fit. */
    List<TimeSeries> read() {
        List<TimeSeries> all = new ArrayList<>();
        for (Station station : isReadable() ? Objects.requireNonNull(stations) : List.<Station>of()) {
            List<TimeSeries> prepared = prepare(station);
            all.addAll(prepared.isEmpty() ? prepared : plan.stationStep.apply(prepared));
        }
        return all;
    }

    private List<TimeSeries> prepare(Station station) {
        List<TimeSeries> prepared = new ArrayList<>();
        for (TimeSeries series : plan.input.select(station)) {
            try {
                prepared.add(plan.input.prepare(series));
                selected.add(new Selected(series, null));
            } catch (RuntimeException | OutOfMemoryError failure) {
                selected.add(new Selected(series, failure));
            }
        }
        return prepared;
    }

    /** One for each selected component, or one for the file if {@link #read} failed. */
    List<Result> results(List<BatchResult> fits) {
        Optional<Throwable> ofFile = Optional.ofNullable(unreadable)
                .or(() -> fits.stream()
                        .filter(fit -> fit.series().isEmpty())
                        .findFirst()
                        .flatMap(BatchResult::failure));
        if (ofFile.isPresent()) {

            return List.of(new Result.Failed(
                    file.toString(), Optional.empty(), about(file, plan.wording.cause(ofFile.get()))));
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

    /** The cause after the name of the file, unless it begins with that. */
    static String about(Path file, String cause) {
        return cause.startsWith(file + ":") ? cause : file + ": " + cause;
    }

    private Result result(TimeSeries asRead, BatchResult outcome) {
        return outcome.fit()
                .<Result>map(fit -> Result.Fitted.of(
                        file.toString(),
                        fit,
                        plan.input.notices(asRead, plan.wording),
                        outcome.seconds(),
                        plan.diagnostics,
                        plan.wording))
                .orElseGet(() -> failed(asRead, outcome.failure().orElseThrow()));
    }

    private Result failed(TimeSeries series, Throwable failure) {
        String which = ((Objects.requireNonNull(stations).size() > 1 ? series.station() : "")
                        + (series.component().equals("value") ? "" : " " + series.component()))
                .strip();
        return new Result.Failed(
                file.toString(),
                Optional.of(series),
                file + (which.isEmpty() ? "" : " (" + which + ")") + ": " + plan.wording.cause(failure));
    }
}
