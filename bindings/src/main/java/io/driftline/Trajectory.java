package io.driftline;

import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Dates;
import io.driftline.internal.trajectory.Column;
import io.driftline.internal.trajectory.Column.Role;
import io.driftline.internal.trajectory.Resampling;
import io.driftline.internal.trajectory.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The deterministic terms to fit to a series, besides the offsets and other events that its file lists. Each {@code
 * with} method returns a changed copy.
 */
public final class Trajectory {
    private static final int HIGHEST_DEGREE = 12;
    private static final List<Double> SEASONS = List.of(Dates.DAYS_PER_YEAR, Dates.DAYS_PER_YEAR / 2);

    private final int degree;
    private final @Nullable List<Double> periods;
    private final List<Event> events;
    /** Terms to repeat at each earthquake; their own epochs mean nothing. */
    private final List<Event> postSeismic;

    private final List<Regressor> regressors;

    private record Regressor(String name, Function<String, TimeSeries> forComponent) {}

    private Trajectory(
            int degree,
            @Nullable List<Double> periods,
            List<Event> events,
            List<Event> postSeismic,
            List<Regressor> regressors) {
        this.degree = degree;
        this.periods = periods;
        this.events = events;
        this.postSeismic = postSeismic;
        this.regressors = regressors;
    }

    /**
     * An intercept, a rate, and waves where the series can resolve them: annual, semi-annual, and one for each {@code
     * fsw} term of the noise.
     */
    public static Trajectory standard() {
        return new Trajectory(1, null, List.of(), List.of(), List.of());
    }

    /** A polynomial of this degree, from 0 to 12, in years from the middle of the span. */
    public Trajectory withDegree(int degree) {
        if (degree < 0 || degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 0 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        return new Trajectory(degree, periods, events, postSeismic, regressors);
    }

    /** Waves of exactly these periods, in days; none for no argument. */
    public Trajectory withPeriods(double... days) {
        List<Double> checked = Arrays.stream(days)
                .mapToObj(period -> Samples.checkedDays("a period", period))
                .toList();
        if (Set.copyOf(checked).size() < days.length) {
            throw new IllegalArgumentException("a period is given twice");
        }
        return new Trajectory(degree, checked, events, postSeismic, regressors);
    }

    /** One more step, which applies from that epoch on. */
    public Trajectory withOffset(double mjd) {
        return with(event(Event.Kind.OFFSET, mjd, 0));
    }

    /** One more change of rate. */
    public Trajectory withRateChange(double mjd) {
        return with(event(Event.Kind.BREAK, mjd, 0));
    }

    /** One more transient, with this time constant. It adds no step of its own. */
    public Trajectory withTransient(Transient.Shape shape, double mjd, double days) {
        return with(event(kind(shape), mjd, checkedTimeConstant(days)));
    }

    /** One more transient, whose time constant is estimated: from one sample to the span of the series. */
    public Trajectory withTransient(Transient.Shape shape, double mjd) {
        return with(event(kind(shape), mjd, Double.NaN));
    }

    /** A transient with this time constant at each earthquake that a list of steps gave the series, within its span. */
    public Trajectory withPostSeismic(Transient.Shape shape, double days) {
        return atEarthquakes(event(kind(shape), 0, checkedTimeConstant(days)));
    }

    /** As {@link #withPostSeismic(Transient.Shape, double)}, with each time constant estimated. */
    public Trajectory withPostSeismic(Transient.Shape shape) {
        return atEarthquakes(event(kind(shape), 0, Double.NaN));
    }

    /**
     * Another series, such as a loading model, times a coefficient named {@code regressor(name)}. It is interpolated
     * linearly, or averaged if it is denser. Observations beyond its ends, or in a gap of over ten samples, are left out
     * with a warning.
     */
    public Trajectory withRegressor(String name, TimeSeries series) {
        return with(new Regressor("regressor(" + name + ")", _ -> series));
    }

    /** As {@link #withRegressor(String, TimeSeries)}; of several components, each series takes the one of its name. */
    public Trajectory withRegressor(String name, Station source) {
        return source.components().size() == 1
                ? withRegressor(name, source.components().getFirst())
                : with(new Regressor("regressor(" + name + ")", source::component));
    }

    private static Event.Kind kind(Transient.Shape shape) {
        return Event.Kind.valueOf(shape.name());
    }

    private static double checkedTimeConstant(double days) {
        return Samples.checkedDays("a time constant", days);
    }

    private static Event event(Event.Kind kind, double mjd, double days) {
        return new Event(kind, Samples.checkedMjd(mjd), days, Event.FROM_USER);
    }

    private Trajectory with(Event event) {
        return new Trajectory(degree, periods, plus(events, event), postSeismic, regressors);
    }

    private Trajectory atEarthquakes(Event term) {
        return new Trajectory(degree, periods, events, plus(postSeismic, term), regressors);
    }

    private Trajectory with(Regressor regressor) {
        if (regressors.stream().anyMatch(other -> other.name.equals(regressor.name))) {
            throw new IllegalArgumentException(regressor.name + " is given twice");
        }
        return new Trajectory(degree, periods, events, postSeismic, plus(regressors, regressor));
    }

    private static <T> List<T> plus(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }

    /** What it asks of one series, which is to be fitted with these noise models. */
    Terms terms(Series series, List<NoiseModel> noise, Consumer<String> warn) {
        List<Double> seasons = Stream.concat(
                        SEASONS.stream(),
                        noise.stream()
                                .flatMap(model -> model.sum().wavePeriods().boxed()))
                .distinct()
                .toList();
        return new Terms(
                degree,
                periods == null ? List.of() : periods,
                periods == null ? seasons : List.of(),
                Stream.of(series.events(), events, afterEarthquakes(series, warn))
                        .flatMap(List::stream)
                        .toList(),
                regressors.stream().map(regressor -> column(regressor, series)).toList());
    }

    private List<Event> afterEarthquakes(Series series, Consumer<String> warn) {
        Samples grid = series.samples();
        List<Event> terms = series.events().stream()
                .filter(event -> event.kind() == Event.Kind.OFFSET && event.earthquake())
                .filter(event -> event.mjd() >= grid.firstMjd() && event.mjd() < grid.lastMjd())
                .flatMap(quake -> postSeismic.stream()
                        .map(term -> new Event(term.kind(), quake.mjd(), term.days(), quake.source())))
                .distinct()
                .toList();
        if (terms.isEmpty() && !postSeismic.isEmpty()) {
            warn.accept("no list of steps names an earthquake within this series, so it has no post-seismic term");
        }
        return terms;
    }

    private static Column column(Regressor regressor, Series series) {
        try {
            Samples source =
                    regressor.forComponent.apply(series.component()).data().samples();
            double[] values = Resampling.onto(series.samples(), source);
            return new Column(regressor.name, Role.REGRESSORS, values::clone);
        } catch (NoSuchElementException lacking) {
            throw new FitException(regressor.name + ": " + lacking.getMessage());
        }
    }
}
