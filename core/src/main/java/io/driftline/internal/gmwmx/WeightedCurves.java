package io.driftline.internal.gmwmx;

import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.noise.TermCache;
import org.ejml.data.DMatrixRMaj;

/** Curves that are exact for every shape, from the weight of each lag: dear to set up, then one product for each. */
final class WeightedCurves implements WaveletCurves {
    private final ResidualMoments moments;
    private final TermCache<double[]> cache;

    WeightedCurves(ResidualMoments moments) {
        this.moments = moments;
        double[][] weights = moments.projection().waveletWeights(moments.levels());
        cache = new TermCache<>(
                term -> moments.backend().innerProducts(new double[][] {moments.lags(term)}, weights)[0]);
    }

    @Override
    public double[] curve(int index, Term term) {
        return cache.get(index, term);
    }

    @Override
    public DMatrixRMaj spread(NoiseSum noise) {
        return moments.spread(
                moments.expectations(noise.autocovariance(moments.grid())).sampleAutocovariance());
    }

    @Override
    public DMatrixRMaj coefficientCovariance(int index, Term term) {
        return moments.coefficientCovariance(term.unitAutocovariance(moments.grid()));
    }

    @Override
    public Refinement refine(WaveletMatching.Match estimate, boolean isFinal) {
        return Refinement.SETTLED;
    }
}
