package io.driftline;

import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.trajectory.TrajectorySpec;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * The deterministic terms to fit to a series, besides the offsets and other events that its file lists. Each {@code
 * with} method returns a changed copy.
 */
public final class Trajectory {
    private static final int HIGHEST_DEGREE = 12;

    private final TrajectorySpec spec;

    private Trajectory(TrajectorySpec spec) {
        this.spec = spec;
    }

    TrajectorySpec spec() {
        return spec;
    }

    /**
     * An intercept, a rate, and waves where the series can resolve them: annual, semi-annual, and one for each {@code
     * fsw} term of the noise.
     */
    public static Trajectory standard() {
        return new Trajectory(TrajectorySpec.STANDARD);
    }

    /** A polynomial of this degree, from 0 to 12, in years from the middle of the span. */
    public Trajectory withDegree(int degree) {
        if (degree < 0 || degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 0 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        return new Trajectory(spec.withDegree(degree));
    }

    /** Waves of exactly these periods, in days; none for no argument. */
    public Trajectory withPeriods(double... days) {
        List<Double> checked = Arrays.stream(days)
                .mapToObj(period -> Samples.checkedDays("a period", period))
                .toList();
        if (Set.copyOf(checked).size() < days.length) {
            throw new IllegalArgumentException("a period is given twice");
        }
        return new Trajectory(spec.withPeriods(checked));
    }

    /** One more step, which applies from that epoch on. */
    public Trajectory withOffset(double mjd) {
        return new Trajectory(spec.with(event(Event.Kind.OFFSET, mjd, 0)));
    }

    /** One more change of rate. */
    public Trajectory withRateChange(double mjd) {
        return new Trajectory(spec.with(event(Event.Kind.BREAK, mjd, 0)));
    }

    /** One more transient, with this time constant. It adds no step of its own. */
    public Trajectory withTransient(Transient.Shape shape, double mjd, double days) {
        return new Trajectory(spec.with(event(kind(shape), mjd, checkedTimeConstant(days))));
    }

    /** One more transient, whose time constant is estimated: from one sample to the span of the series. */
    public Trajectory withTransient(Transient.Shape shape, double mjd) {
        return new Trajectory(spec.with(event(kind(shape), mjd, Double.NaN)));
    }

    /** A transient with this time constant at each earthquake that a list of steps gave the series, within its span. */
    public Trajectory withPostSeismic(Transient.Shape shape, double days) {
        return new Trajectory(spec.atEarthquakes(event(kind(shape), 0, checkedTimeConstant(days))));
    }

    /** As {@link #withPostSeismic(Transient.Shape, double)}, with each time constant estimated. */
    public Trajectory withPostSeismic(Transient.Shape shape) {
        return new Trajectory(spec.atEarthquakes(event(kind(shape), 0, Double.NaN)));
    }

    /**
     * Another series, such as a loading model, times a coefficient named {@code regressor(name)}. With the same sampling its
     * values are paired by day, month or year; otherwise it is interpolated linearly, or averaged if it is denser.
     * Observations beyond its ends, or in a gap of over ten samples, are left out
     * with a warning.
     */
    public Trajectory withRegressor(String name, TimeSeries series) {
        return withRegressorBy(name, _ -> series);
    }

    /** As {@link #withRegressor(String, TimeSeries)}; of several components, each series takes the one of its name. */
    public Trajectory withRegressor(String name, Station source) {
        return source.components().size() == 1
                ? withRegressor(name, source.components().getFirst())
                : withRegressorBy(name, source::component);
    }

    private Trajectory withRegressorBy(String name, Function<String, TimeSeries> forComponent) {
        return new Trajectory(spec.with(new TrajectorySpec.Regressor(
                "regressor(" + name + ")",
                forComponent.andThen(series -> series.data().samples()))));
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
}
