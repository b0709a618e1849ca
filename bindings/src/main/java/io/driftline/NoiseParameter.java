package io.driftline;

import io.driftline.internal.text.Numbers;
import java.util.OptionalDouble;

/** One parameter of a fitted noise term. */
public final class NoiseParameter {
    private final String name;
    private final double value;
    private final OptionalDouble sigma;
    private final boolean fixed;

    NoiseParameter(String name, double value, OptionalDouble sigma, boolean fixed) {
        this.name = name;
        this.value = value;
        this.sigma = sigma;
        this.fixed = fixed;
    }

    public String name() {
        return name;
    }

    /** NaN for the d of an {@code fsw} term whose variance ended at zero. */
    public double value() {
        return value;
    }

    /** The standard error; empty if the parameter is fixed, ended on a bound, or belongs to a term that vanished. */
    public OptionalDouble sigma() {
        return sigma;
    }

    /** Whether it was given rather than estimated. */
    public boolean fixed() {
        return fixed;
    }

    @Override
    public String toString() {
        return name + " " + Numbers.rounded(value, 6)
                + (sigma.isPresent() ? " +/- " + Numbers.rounded(sigma.getAsDouble(), 3) : "");
    }
}
