package io.driftline;

import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.trajectory.TrajectoryModel;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The deterministic terms to fit to a series, besides the offsets and other events that its file lists. */
public final class Trajectory {
    private static final int HIGHEST_DEGREE = 12;

    private final int degree;
    private final @Nullable List<Double> periods;
    private final List<Event> events;

    private Trajectory(int degree, @Nullable List<Double> periods, List<Event> events) {
        this.degree = degree;
        this.periods = periods;
        this.events = events;
    }

    /** An intercept, a rate, and annual and semi-annual waves where the series can resolve them. */
    public static Trajectory standard() {
        return new Trajectory(1, null, List.of());
    }

    /** A polynomial of this degree, from 0 to 12, in years from the middle of the span. */
    public Trajectory withDegree(int degree) {
        if (degree < 0 || degree > HIGHEST_DEGREE) {
            throw new IllegalArgumentException("the degree must be from 0 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        return new Trajectory(degree, periods, events);
    }

    /** Waves of exactly these periods, in days; none for no argument. */
    public Trajectory withPeriods(double... days) {
        List<Double> checked = Arrays.stream(days)
                .mapToObj(period -> Samples.checkedDays("a period", period))
                .toList();
        if (Set.copyOf(checked).size() < days.length) {
            throw new IllegalArgumentException("a period is given twice");
        }
        return new Trajectory(degree, checked, events);
    }

    /** One more step, which applies from that epoch on. */
    public Trajectory withOffset(double mjd) {
        Event offset = Event.offset(Samples.checkedMjd(mjd), Event.FROM_USER);
        return new Trajectory(
                degree,
                periods,
                Stream.concat(events.stream(), Stream.of(offset)).toList());
    }

    /** @param values those of the series, less its outliers */
    TrajectoryModel model(Series series, double[] values) {
        return TrajectoryModel.of(
                series.samples().with(values),
                degree,
                periods,
                Stream.concat(series.events().stream(), events.stream()).toList());
    }
}
