package io.driftline;

/**
 * A maximised Gaussian likelihood, and the criteria that follow from it. They count the regressors and the free noise
 * parameters. Restricted likelihoods can be compared only between fits with the same regressors.
 */
public final class Likelihood {
    private final double logLikelihood;
    private final int parameters;
    private final int observations;

    Likelihood(double logLikelihood, int parameters, int observations) {
        this.logLikelihood = logLikelihood;
        this.parameters = parameters;
        this.observations = observations;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    public double aic() {
        return 2 * (parameters - logLikelihood);
    }

    public double bic() {
        return parameters * Math.log(observations) - 2 * logLikelihood;
    }
}
