package io.driftline;

import io.driftline.internal.diagnostics.LombScargle;

/** The Lomb-Scargle periodogram of a series with gaps, at the Fourier frequencies of its span below Nyquist's. */
public final class Periodogram {
    private final LombScargle estimate;

    Periodogram(LombScargle estimate) {
        this.estimate = estimate;
    }

    /** In cycles per 365.25 days. */
    public double[] frequencies() {
        return estimate.frequencies().clone();
    }

    /** One-sided, in unit² per cycle a year: that of white noise is twice its variance times the sampling in years. */
    public double[] density() {
        return estimate.density().clone();
    }
}
