package io.driftline.internal.averaging;

/**
 * One noise model, by the variances of its {@link BasicTerms}; that of the power law is 1.
 *
 * @param powerLaw the index of its power law
 * @param autoregression the index of its AR(1)
 */
record NoiseCandidate(int powerLaw, double white, int autoregression, double ofAutoregression, double walk) {
    /** Of any quantity that is linear in the noise's covariance, from its value under each term. */
    double combine(double[] byTerm) {
        return byTerm[powerLaw]
                + white * byTerm[BasicTerms.WHITE]
                + ofAutoregression * byTerm[autoregression]
                + walk * byTerm[BasicTerms.RANDOM_WALK];
    }

    void addTo(double[] variances, double factor) {
        variances[powerLaw] += factor;
        variances[BasicTerms.WHITE] += factor * white;
        variances[autoregression] += factor * ofAutoregression;
        variances[BasicTerms.RANDOM_WALK] += factor * walk;
    }
}
