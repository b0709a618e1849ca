package io.driftline;

import io.driftline.internal.numerics.ChiSquare;

/** A χ² test of the fitted noise: against the wavelet variances of the residuals, or against their autocorrelation. */
public final class GoodnessOfFit {
    private final ChiSquare test;

    GoodnessOfFit(ChiSquare test) {
        this.test = test;
    }

    /** About χ² if the noise model is right. */
    public double statistic() {
        return test.statistic();
    }

    /** Wavelet levels or lags, less estimated noise parameters. */
    public int dof() {
        return test.dof();
    }

    public double pValue() {
        return test.pValue();
    }
}
