package io.driftline;

import io.driftline.internal.analysis.Outcome;
import io.driftline.internal.diagnostics.InnovationTests;
import io.driftline.internal.diagnostics.LombScargle;

/**
 * The standardised innovations of a fit: each residual less its forecast from those before it, over the standard
 * deviation of that. If the noise model is right they are white, with unit variance.
 */
public final class Diagnostics {
    private final Outcome outcome;
    private final InnovationTests tests;

    Diagnostics(Outcome outcome) {
        this.outcome = outcome;
        tests = Failures.fitting(outcome::innovationTests);
    }

    /** One for each epoch; NaN for gaps and outliers. */
    public double[] innovations() {
        return tests.innovations().clone();
    }

    /** The sample autocorrelation at each lag from 0, in samples. A gap counts as the mean. */
    public double[] autocorrelation() {
        return tests.autocorrelation().clone();
    }

    /** Of the innovations, so flat if the noise model is right. Each call computes it. */
    public Periodogram periodogram() {
        return new Periodogram(outcome.backend()
                .compute(backend -> LombScargle.of(
                        backend, tests.innovations(), outcome.grid().samplingDays())));
    }

    /** How many lags {@link #ljungBox()} and {@link #sum2Corr()} take: 120, or a fifth of the observations if that is less. */
    public int lags() {
        return tests.lags();
    }

    public GoodnessOfFit ljungBox() {
        return ljungBox(lags());
    }

    /** Ljung and Box's test of the lags from 1 to this one, each weighted by the pairs that the gaps leave it. */
    public GoodnessOfFit ljungBox(int lags) {
        return new GoodnessOfFit(tests.ljungBox(lags));
    }

    public double sum2Corr() {
        return sum2Corr(lags());
    }

    /** The sum of the squared autocorrelations from lag 1 to this one: about lags / observations if all is well. */
    public double sum2Corr(int lags) {
        return tests.sum2Corr(lags);
    }
}
