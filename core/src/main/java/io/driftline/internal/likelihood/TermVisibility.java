package io.driftline.internal.likelihood;

import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;

/**
 * The wavelet level at which one term of a sum is easiest to see, ignoring gaps and regressors.
 *
 * @param total the wavelet variance of the sum there
 * @param sharePerVariance the term's share of that, at unit variance
 * @param sigma roughly the standard error of the term's variance, were that its only unknown
 */
record TermVisibility(int level, double total, double sharePerVariance, double sigma) {
    static TermVisibility of(NoiseSum noise, int term, Grid grid) {
        int levels = WaveletEstimate.levels(grid.epochs());
        double[] total = new double[levels];
        for (Term other : noise.terms()) {
            Matrices.add(total, other.variance(), waveletVariances(other, grid, levels));
        }
        double[] own = waveletVariances(noise.terms().get(term), grid, levels);
        int best = 0;
        double[] sigmas = new double[levels];
        for (int j = 0; j < levels; j++) {
            sigmas[j] = total[j] / own[j] * Math.sqrt((2.0 * (2 << j)) / grid.epochs());
            best = sigmas[j] < sigmas[best] ? j : best;
        }
        return new TermVisibility(best, total[best], own[best] / total[best], sigmas[best]);
    }

    /** Of a term at unit variance. */
    static double[] waveletVariances(Term term, Grid grid, int levels) {
        return WaveletEstimate.ofAutocovariance(
                term.process().autocovariance(term.shape(), grid, 1 << levels).lags(), levels);
    }
}
