package io.driftline.internal.trajectory;

import io.driftline.internal.series.Event;
import java.util.List;
import java.util.stream.Stream;

/**
 * The terms asked of a trajectory, before the observations have their say.
 *
 * @param optionalPeriods left out, with a warning, where the series cannot resolve them
 * @param others regressors that are given by their values
 */
public record TrajectoryTerms(
        int degree, List<Double> periods, List<Double> optionalPeriods, List<Event> events, List<Column> others) {
    public TrajectoryTerms withEvents(List<Event> changed) {
        return new TrajectoryTerms(degree, periods, optionalPeriods, changed, others);
    }

    public TrajectoryTerms plus(List<Column> more) {
        return new TrajectoryTerms(
                degree,
                periods,
                optionalPeriods,
                events,
                Stream.concat(others.stream(), more.stream()).toList());
    }
}
