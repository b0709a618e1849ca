package io.driftline.internal.methods;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;

/** A method that finds the rate of a series directly, with no regression and no noise model. */
public interface RateMethod extends Method {
    /**
     * A line through a series.
     *
     * @param level at the middle of the span
     * @param rate per 365.25 days
     */
    record Line(double level, double rate, double rateSigma) {}

    /**
     * Finds the line.
     *
     * @param steps the epochs of offsets, which are avoided and not estimated
     * @throws FitFailure if the series is too short for it
     */
    Line line(Samples samples, double[] steps);

    /** The series without the observations that this method does not trust. */
    default Samples screened(Series series) {
        return series.samples();
    }

    @Override
    default Estimation estimate(Problem problem, Backend backend) {
        throw new FitFailure("this method finds the rate of a time series, and takes no regression");
    }

    @Override
    default boolean takesNoiseModel() {
        return false;
    }
}
