package io.driftline.internal.smoothing;

import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.smoothing.StateSmoother.Moments;
import io.driftline.internal.smoothing.StateSmoother.Part;
import io.driftline.internal.text.Dates;
import io.driftline.internal.trajectory.Column.Role;
import io.driftline.internal.trajectory.TrajectoryModel;
import java.util.Arrays;

/** The change of the trend, its stochastic terms included, from the first epoch to the last, per year. */
public record MeanRate(double value, double sigma) {
    /** One forward pass does it, with a state that remembers where the stochastic trend began. */
    public static MeanRate of(TrajectoryModel trajectory, double[] values, FittedNoise noise) {
        int last = values.length - 1;
        double perYear = Dates.DAYS_PER_YEAR
                / (trajectory.grid().lastMjd() - trajectory.grid().firstMjd());
        double[] ofCoefficients = trajectory.columns().stream()
                .mapToDouble(column -> {
                    double[] regressor = column.values().get();
                    return column.role() == Role.TREND ? perYear * (regressor[last] - regressor[0]) : 0;
                })
                .toArray();
        int states = noise.model().states();
        double[] change = new double[states + 1];
        for (int term = 0; term < noise.sum().terms().size(); term++) {
            if (noise.sum().terms().get(term).process().isTrend()) {
                Part part = noise.states(term);
                System.arraycopy(noise.model().loading(), part.first(), change, part.first(), part.count());
            }
        }
        var posterior = new Posterior(trajectory.design(), values, noise);
        var filter = new ForwardFilter(noise.withConstant(Arrays.copyOf(change, states), 0), posterior.data());
        change[states] = -1;
        for (int t = 0; t < last; t++) {
            filter.observe(t);
            filter.advance();
        }
        filter.observe(last);
        var moments = new Moments(new double[][] {products(filter.state().means(), change)}, new double[][] {
            {Matrices.dot(change, products(filter.state().covariance(), change))}
        });
        Posterior.Sum rate = posterior.sum(ofCoefficients, new double[] {perYear}, moments);
        return new MeanRate(rate.mean(), posterior.sigma(rate, moments));
    }

    private static double[] products(double[][] rows, double[] x) {
        return Arrays.stream(rows).mapToDouble(row -> Matrices.dot(row, x)).toArray();
    }
}
