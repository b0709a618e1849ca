package io.driftline;

import io.driftline.internal.estimation.Solution;
import io.driftline.internal.text.Numbers;

/** A value with its standard error and 95 % interval. */
public final class Estimate {
    private final String name;
    private final Solution.Quantity quantity;

    Estimate(String name, Solution.Quantity quantity) {
        this.name = name;
        this.quantity = quantity;
    }

    Estimate(String name, double value, double sigma, double dof) {
        this(name, new Solution.Quantity(value, sigma, dof));
    }

    public String name() {
        return name;
    }

    public double value() {
        return quantity.value();
    }

    public double sigma() {
        return quantity.sigma();
    }

    /** The degrees of freedom of the interval's Student distribution, which say how well sigma itself is known. */
    public double dof() {
        return quantity.dof();
    }

    /** The lower end of the 95 % interval. */
    public double low() {
        return value() - quantity.halfWidth();
    }

    /** The upper end of the 95 % interval. */
    public double high() {
        return value() + quantity.halfWidth();
    }

    @Override
    public String toString() {
        return name + " " + Numbers.rounded(value(), 6) + " +/- " + Numbers.rounded(sigma(), 3);
    }
}
