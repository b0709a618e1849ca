package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.noise.Term;
import java.util.Arrays;

/** Cheap curves that allow for the gaps exactly, for an intercept on average, and for the other regressors not at all. */
final class RoughCurves {
    private final ResidualMoments moments;
    private final double[][] weights;
    private final double[] ofConstant;
    private final double[] pairs;
    private final CurveCache cache = new CurveCache(this::compute);

    RoughCurves(ResidualMoments moments) {
        this.moments = moments;
        weights = moments.projection().maskWeights(moments.levels());
        pairs = moments.projection().pairCounts();
        double[] ones = new double[pairs.length];
        Arrays.fill(ones, 1);
        ofConstant = products(ones);
    }

    double[] curve(int index, Term term) {
        return cache.get(index, term);
    }

    private double[] compute(Term term) {
        double[] lags = moments.lags(term);
        double[] curve = products(lags);
        if (moments.absorbsLevel()) {
            double overPairs = 2 * dot(moments.backend(), pairs, lags) - pairs[0] * lags[0];
            double varianceOfMean = overPairs / (pairs[0] * pairs[0]);
            Arrays.setAll(curve, j -> curve[j] - varianceOfMean * ofConstant[j]);
        }
        return curve;
    }

    private double[] products(double[] lags) {
        double[] products = new double[weights.length];
        Arrays.setAll(products, j -> dot(moments.backend(), weights[j], lags));
        return products;
    }

    private static double dot(Backend backend, double[] shorter, double[] longer) {
        return backend.innerProducts(new double[][] {shorter}, new double[][] {longer})[0][0];
    }
}
