package io.driftline;

import io.driftline.internal.numerics.Quantiles;
import io.driftline.internal.text.Numbers;

/** A value with its standard error and 95 % interval. */
public final class Estimate {
    private final String name;
    private final double value;
    private final double sigma;
    private final double dof;

    Estimate(String name, double value, double sigma, double dof) {
        this.name = name;
        this.value = value;
        this.sigma = sigma;
        this.dof = dof;
    }

    public String name() {
        return name;
    }

    public double value() {
        return value;
    }

    public double sigma() {
        return sigma;
    }

    /** The degrees of freedom of the interval's Student distribution, which say how well sigma itself is known. */
    public double dof() {
        return dof;
    }

    /** The lower end of the 95 % interval. */
    public double low() {
        return value - Quantiles.student(dof) * sigma;
    }

    /** The upper end of the 95 % interval. */
    public double high() {
        return value + Quantiles.student(dof) * sigma;
    }

    @Override
    public String toString() {
        return name + " " + Numbers.rounded(value, 6) + " +/- " + Numbers.rounded(sigma, 3);
    }
}
