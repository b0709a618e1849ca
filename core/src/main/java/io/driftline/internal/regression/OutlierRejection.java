package io.driftline.internal.regression;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.numerics.OrderStatistics;
import java.util.function.Function;

/** Refits until no residual lies further from the median than a multiple of the interquartile range. */
public final class OutlierRejection {
    /** Heavy tails can shed a few points a round for a long time. */
    private static final int MOST_ROUNDS = 50;

    /**
     * A range this small a share of the residuals' size means that most values are equal, not that the rest are wrong.
     */
    private static final double DEGENERATE = 1e-12;

    private OutlierRejection() {}

    /**
     * The fit of the last round.
     *
     * @param values NaN in the gaps; outliers are overwritten with NaN
     * @param designFor asked anew in each round, because rejection can leave an offset with no data on one side
     * @param multiple infinite to reject nothing
     */
    public static LeastSquares fit(
            Backend backend, double[] values, Function<double[], Design> designFor, double multiple) {
        LeastSquares fit = LeastSquares.of(backend, designFor.apply(values), values);
        for (int round = 0;
                round < MOST_ROUNDS && Double.isFinite(multiple) && reject(fit, values, multiple);
                round++) {
            try {
                fit = LeastSquares.of(backend, designFor.apply(values), values);
            } catch (FitFailure failure) {
                throw new FitFailure("once outliers are left out, " + failure.reason(), Advice.KEEP_OUTLIERS);
            }
        }
        return fit;
    }

    private static boolean reject(LeastSquares fit, double[] values, double multiple) {
        double[] residuals = fit.residuals();
        double[] sample = new double[fit.observed()];
        for (int t = 0, i = 0; t < values.length; t++) {
            if (fit.mask()[t] != 0) {
                sample[i++] = residuals[t];
            }
        }
        var ranks = new OrderStatistics(sample);
        double median = ranks.median();
        double range = ranks.interquartileRange();
        boolean rejected = false;
        for (int t = 0; t < values.length && range > DEGENERATE; t++) {
            if (fit.mask()[t] != 0 && Math.abs(residuals[t] - median) > multiple * range) {
                values[t] = Double.NaN;
                rejected = true;
            }
        }
        return rejected;
    }
}
