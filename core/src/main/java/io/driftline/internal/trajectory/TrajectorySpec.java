package io.driftline.internal.trajectory;

import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Dates;
import io.driftline.internal.trajectory.Column.Role;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The terms that are asked of every series, beside the events that each lists itself.
 *
 * @param periods null for the seasons, as far as a series resolves them
 * @param postSeismic terms to repeat at each earthquake; their own epochs mean nothing
 */
public record TrajectorySpec(
        int degree,
        @Nullable List<Double> periods,
        List<Event> events,
        List<Event> postSeismic,
        List<Regressor> regressors) {
    public static final TrajectorySpec STANDARD = new TrajectorySpec(1, null, List.of(), List.of(), List.of());

    private static final List<Double> SEASONS = List.of(Dates.DAYS_PER_YEAR, Dates.DAYS_PER_YEAR / 2);

    /** Another series, whose function throws {@link NoSuchElementException} for a component that it lacks. */
    public record Regressor(String name, Function<String, Samples> forComponent) {}

    public TrajectorySpec withDegree(int changed) {
        return new TrajectorySpec(changed, periods, events, postSeismic, regressors);
    }

    public TrajectorySpec withPeriods(List<Double> days) {
        return new TrajectorySpec(degree, days, events, postSeismic, regressors);
    }

    public TrajectorySpec with(Event event) {
        return new TrajectorySpec(degree, periods, plus(events, event), postSeismic, regressors);
    }

    public TrajectorySpec atEarthquakes(Event term) {
        return new TrajectorySpec(degree, periods, events, plus(postSeismic, term), regressors);
    }

    public TrajectorySpec with(Regressor regressor) {
        if (regressors.stream().anyMatch(other -> other.name.equals(regressor.name))) {
            throw new IllegalArgumentException(regressor.name + " is given twice");
        }
        return new TrajectorySpec(degree, periods, events, postSeismic, plus(regressors, regressor));
    }

    /**
     * What it asks of one series.
     *
     * @param varyingPeriods of the waves that its noise lets vary
     */
    public TrajectoryTerms terms(Series series, List<Double> varyingPeriods, Consumer<Notice> notices) {
        List<Double> seasons = Stream.concat(SEASONS.stream(), varyingPeriods.stream())
                .distinct()
                .toList();
        return new TrajectoryTerms(
                degree,
                periods == null ? List.of() : periods,
                periods == null ? seasons : List.of(),
                Stream.of(series.events(), events, afterEarthquakes(series, notices))
                        .flatMap(List::stream)
                        .toList(),
                regressors.stream()
                        .map(regressor -> column(regressor, series, notices))
                        .toList());
    }

    private List<Event> afterEarthquakes(Series series, Consumer<Notice> notices) {
        Samples grid = series.samples();
        List<Event> terms = series.events().stream()
                .filter(event -> event.kind() == Event.Kind.OFFSET && event.earthquake())
                .filter(event -> event.mjd() >= grid.firstMjd() && event.mjd() < grid.lastMjd())
                .flatMap(quake -> postSeismic.stream()
                        .map(term -> new Event(term.kind(), quake.mjd(), term.days(), quake.source())))
                .distinct()
                .toList();
        if (terms.isEmpty() && !postSeismic.isEmpty()) {
            notices.accept(NoticeKind.NO_EARTHQUAKE.with());
        }
        return terms;
    }

    private static Column column(Regressor regressor, Series series, Consumer<Notice> notices) {
        try {
            Samples source = regressor.forComponent.apply(series.component());
            double[] values = Resampling.onto(series.samples(), source, regressor.name, notices);
            return new Column(regressor.name, Role.REGRESSORS, values::clone);
        } catch (NoSuchElementException lacking) {
            throw new FitFailure(regressor.name + ": " + lacking.getMessage());
        }
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
