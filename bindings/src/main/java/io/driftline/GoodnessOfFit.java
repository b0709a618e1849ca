package io.driftline;

import io.driftline.internal.numerics.Quantiles;

/** Whether the fitted noise explains the wavelet variances of the residuals. */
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

    /** Wavelet levels less estimated noise parameters. */
    public int dof() {
        return dof;
    }

    public double pValue() {
        return Quantiles.chiSquareTail(dof, statistic);
    }
}
