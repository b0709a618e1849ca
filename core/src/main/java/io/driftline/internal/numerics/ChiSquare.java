package io.driftline.internal.numerics;

/** A statistic that is about χ² under the hypothesis that it tests. */
public record ChiSquare(double statistic, int dof) {
    public double pValue() {
        return Quantiles.chiSquareTail(dof, statistic);
    }
}
