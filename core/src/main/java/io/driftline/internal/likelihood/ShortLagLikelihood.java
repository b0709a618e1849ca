package io.driftline.internal.likelihood;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.gmwmx.StartingValues;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.noise.TermCache;
import io.driftline.internal.numerics.BoundedNewton;
import io.driftline.internal.numerics.BoundedNewton.Minimum;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.numerics.Objective;
import io.driftline.internal.regression.LeastSquares;
import java.util.Arrays;

/**
 * A stand-in for the likelihood that costs a hundredth of it: how well a noise predicts each increment of the residuals
 * from the few before it.
 *
 * <p>No model quite fits a real series, and the wavelet match and the likelihood then settle on different compromises,
 * many standard errors apart. This one weighs the misfit as the likelihood does, and so ends next to it.
 */
final class ShortLagLikelihood {
    /** The increments further back hold a fiftieth of what there is to know of a power law. */
    private static final int ORDER = 48;

    private static final int FEWEST_EPOCHS = 2048;

    /** Each lag is measured on other pairs, which adds a scatter that grows with the gaps. */
    private static final double MOST_MISSING = 0.15;

    /** In −2 ln L for a unit of the chart: it keeps in place what short lags cannot see. */
    private static final double TETHER = 2;

    /** A smaller gain is as likely to be this function's own scatter. */
    private static final double WORTH_A_LOOK = 2;

    private static final double DIFFERENCE = 1e-3;
    private static final double TOLERANCE = 0.02;

    private final int observed;
    private final double[] measured;
    private final TermCache<double[]> ofTerms;

    private ShortLagLikelihood(Backend backend, LeastSquares start, NoiseSpace space) {
        observed = start.observed();
        measured = ofIncrements(negatedVariogram(backend, start.residuals(), start.mask()));
        ofTerms = new TermCache<>(term -> ofIncrements(term.process()
                .autocovariance(term.shape(), space.grid(), ORDER + 2)
                .lags()));
    }

    /** With the first start moved, if that is clearly better. Only for one free shape: short lags cannot part several. */
    static StartingValues improved(
            StartingValues starts, Backend backend, LeastSquares start, NoiseSpace space, boolean profilesScale) {
        NoiseSum near = starts.basins().getFirst();
        int epochs = space.grid().epochs();
        if (space.shapes().size() != 1
                || epochs < FEWEST_EPOCHS
                || start.observed() < (1 - MOST_MISSING) * epochs
                || !near.terms().stream().allMatch(term -> term.process().form().isStationary())) {
            return starts;
        }
        var chart = new ParameterTransform(space, near, profilesScale);
        var likelihood = new ShortLagLikelihood(backend, start, space);
        Objective objective = point -> {
            double[] moved = point.clone();
            Matrices.add(moved, -1, chart.origin());
            return likelihood.deviance(chart.noise(point), profilesScale) + TETHER * Matrices.dot(moved, moved);
        };
        Minimum best = new BoundedNewton(chart.box(), DIFFERENCE, TOLERANCE).minimise(objective, chart.origin());
        return best.value() < objective.value(chart.origin()) - WORTH_A_LOOK
                ? starts.withFirst(chart.noise(best.point()))
                : starts;
    }

    /** It is the autocovariance but for a constant. */
    private static double[] negatedVariogram(Backend backend, double[] residuals, double[] mask) {
        double[] halves = new double[mask.length];
        for (int t = 0; t < halves.length; t++) {
            halves[t] = -0.5 * residuals[t] * residuals[t];
        }
        double[] sums = backend.crossCorrelation(
                new double[][] {residuals, halves, mask}, new double[][] {residuals, mask, halves});
        double[] pairs = backend.crossCorrelation(new double[][] {mask}, new double[][] {mask});
        double[] means = new double[ORDER + 2];
        Arrays.setAll(means, h -> sums[h] / pairs[h]);
        return means;
    }

    private static double[] ofIncrements(double[] autocovariance) {
        double[] lags = new double[ORDER + 1];
        Arrays.setAll(lags, h -> 2 * autocovariance[h] - autocovariance[h + 1] - autocovariance[Math.abs(h - 1)]);
        return lags;
    }

    private double deviance(NoiseSum noise, boolean profilesScale) {
        if (!noise.isAdmissible()) {
            return Double.POSITIVE_INFINITY;
        }
        double[] lags = new double[ORDER + 1];
        for (int t = 0; t < noise.terms().size(); t++) {
            Term term = noise.terms().get(t);
            Matrices.add(lags, term.variance(), ofTerms.get(t, term));
        }
        double[] filter = errorFilter(lags);
        double expected = Matrices.dot(filter, lags);
        double found = 0;
        for (int i = 0; i <= ORDER; i++) {
            double row = filter[i] * measured[0] / 2;
            for (int k = 0; k < i; k++) {
                row += filter[k] * measured[i - k];
            }
            found += 2 * filter[i] * row;
        }
        if (!(expected > 0 && found > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        return observed * (profilesScale ? Math.log(found) : Math.log(expected) + found / expected);
    }

    /** Levinson's recursion, here because at this order a call to a device would take longer. */
    private static double[] errorFilter(double[] lags) {
        double[] filter = new double[lags.length];
        filter[0] = 1;
        double variance = lags[0];
        for (int order = 1; order < lags.length; order++) {
            double sum = 0;
            for (int j = 0; j < order; j++) {
                sum += filter[j] * lags[order - j];
            }
            double reflection = -sum / variance;
            variance += reflection * sum;
            for (int low = 0, high = order; low <= high; low++, high--) {
                double first = filter[low];
                double last = filter[high];
                filter[low] = first + reflection * last;
                filter[high] = last + reflection * first;
            }
        }
        return filter;
    }
}
