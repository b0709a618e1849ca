package io.driftline;

import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.regression.Design;
import io.driftline.internal.series.Event;
import io.driftline.internal.trajectory.Polynomial;
import io.driftline.internal.trajectory.TrajectoryModel;
import io.driftline.internal.trajectory.Waves;
import java.util.List;
import java.util.NoSuchElementException;

/** A fit to a {@link TimeSeries}, whose parameters are those of a {@link Trajectory}. */
public final class TrajectoryFit extends Fit {
    private final TimeSeries series;
    private final TrajectoryModel model;

    TrajectoryFit(Outcome outcome, TimeSeries series, TrajectoryModel model) {
        super(outcome);
        this.series = series;
        this.model = model;
    }

    /** What was fitted, outliers included. */
    public TimeSeries series() {
        return series;
    }

    /** The fitted trajectory at each epoch of the {@link #series}, gaps included; NaN where a regressor has no value. */
    public double[] trajectory() {
        Design design = model.design();
        double[] sum = new double[series.epochs()];
        for (int c = 0; c < parameters().size(); c++) {
            Matrices.add(sum, parameters().get(c).value(), design.column().apply(c));
        }
        return sum;
    }

    /** False for a polynomial of degree 0. */
    public boolean hasTrend() {
        return model.degree() > 0;
    }

    /**
     * The rate per 365.25 days: at the middle of the span if the degree is above 1, and before any change of rate.
     *
     * @throws NoSuchElementException unless {@link #hasTrend}
     */
    public Estimate trend() {
        return parameter(Polynomial.TREND);
    }

    public List<Wave> waves() {
        double[][] covariance = covariance();
        return model.periods().stream()
                .map(period -> {
                    int cos = indexOf(Waves.cosineName(period));
                    int sin = indexOf(Waves.sineName(period));
                    return new Wave(period, parameters().get(cos), parameters().get(sin), covariance[cos][sin]);
                })
                .toList();
    }

    /** Those that were estimated, in order of time. */
    public List<Offset> offsets() {
        return model.events().stream()
                .filter(event -> event.kind() == Event.Kind.OFFSET)
                .map(event -> new Offset(event, parameter(event.name())))
                .toList();
    }
}
