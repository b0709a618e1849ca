package io.driftline.internal.gmwmx;

import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;
import org.ejml.data.DMatrixRMaj;

/** The expected wavelet variances of the residuals, term by term. */
interface WaveletCurves {
    /** For term {@code index} of the model with the shape of {@code term}, at unit variance. Not to be changed. */
    double[] curve(int index, Term term);

    /** For the whole sum. */
    default double[] curve(NoiseSum noise) {
        double[] total = new double[curve(0, noise.terms().getFirst()).length];
        for (int t = 0; t < noise.terms().size(); t++) {
            Term term = noise.terms().get(t);
            Matrices.add(total, term.variance(), curve(t, term));
        }
        return total;
    }

    /** {@link ResidualMoments#spread} at an estimate that {@link #refine} has settled. */
    DMatrixRMaj spread(NoiseSum noise);

    /** The sandwich covariance of the coefficients under a term at unit variance, close to a settled estimate. */
    DMatrixRMaj coefficientCovariance(int index, Term term);

    /**
     * Makes the curves accurate about an estimate, if they are not yet.
     *
     * @param isFinal whether the estimate is to be reported, and not only to set weights
     */
    Refinement refine(WaveletMatching.Match estimate, boolean isFinal);

    enum Refinement {
        SETTLED,
        CHANGED,
        GIVEN_UP
    }
}
