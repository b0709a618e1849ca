package io.driftline.internal.gmwmx;

import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.noise.TermCache;
import io.driftline.internal.numerics.Matrices;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Cheap curves that allow for the gaps exactly and for the regressors roughly: as taking from the noise its covariance
 * at a lag of about the span over their number.
 */
final class RoughCurves {
    /** Below this the regressors bend the curves too much for these to guide, and the exact weights are cheap. */
    static final int FEWEST_EPOCHS = 2048;

    private final ResidualMoments moments;
    private final double[][] weights;
    private final double[] ofConstant;
    private final TermCache<double[]> cache = new TermCache<>(this::compute);

    RoughCurves(ResidualMoments moments) {
        this.moments = moments;
        weights = moments.projection().maskWeights(moments.levels());
        double[] ones = new double[1 << weights.length];
        Arrays.fill(ones, 1);
        ofConstant = products(ones);
    }

    double[] curve(int index, Term term) {
        return cache.get(index, term);
    }

    private double[] compute(Term term) {
        Autocovariance gamma = term.process().autocovariance(term.shape(), moments.grid(), 1 << weights.length);
        double[] curve = products(gamma.lags());
        Matrices.add(curve, residualLevel(gamma), ofConstant);
        return curve;
    }

    /** What to add to the lags to get roughly the autocovariance of the residuals. */
    private double residualLevel(Autocovariance gamma) {
        int typicalLag = (int)
                Math.ceil(0.8 * moments.grid().epochs() / moments.regression().regressors());
        return moments.absorbsLevel() ? -gamma.lags()[Math.min(typicalLag, (1 << weights.length) - 1)] : gamma.level();
    }

    /** Roughly {@link WaveletCurves#spread}. */
    DMatrixRMaj spread(NoiseSum noise) {
        Autocovariance gamma = noise.autocovariance(moments.grid());
        double level = residualLevel(gamma);
        double[] pairs = moments.projection().pairCounts();
        double[] sample = new double[pairs.length];
        for (int h = 0; h < sample.length; h++) {
            sample[h] = (gamma.lags()[h] + level) * pairs[h] / sample.length;
        }
        return moments.spread(sample);
    }

    private double[] products(double[] lags) {
        double[] products = new double[weights.length];
        double[][] column = {lags};
        Arrays.setAll(products, j -> moments.backend().innerProducts(new double[][] {weights[j]}, column)[0][0]);
        return products;
    }
}
