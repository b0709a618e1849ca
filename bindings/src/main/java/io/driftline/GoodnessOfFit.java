package io.driftline;

import io.driftline.internal.numerics.Quantiles;

/** A χ² test of the fitted noise: against the wavelet variances of the residuals, or against their autocorrelation. */
public final class GoodnessOfFit {
    private final double statistic;
    private final int dof;

    GoodnessOfFit(double statistic, int dof) {
        this.statistic = statistic;
        this.dof = dof;
    }

    /** About χ² if the noise model is right. */
    public double statistic() {
        return statistic;
    }

    /** Wavelet levels or lags, less estimated noise parameters. */
    public int dof() {
        return dof;
    }

    public double pValue() {
        return Quantiles.chiSquareTail(dof, statistic);
    }
}
