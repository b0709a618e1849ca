package io.driftline;

import io.driftline.internal.estimation.FittedTerm;
import io.driftline.internal.numerics.Range;
import io.driftline.internal.text.Numbers;
import java.util.OptionalDouble;

/** One parameter of a fitted noise term. */
public final class NoiseParameter {
    private final FittedTerm.Parameter parameter;

    NoiseParameter(FittedTerm.Parameter parameter) {
        this.parameter = parameter;
    }

    public String name() {
        return parameter.name();
    }

    /** NaN for the d of an {@code fsw} term whose variance ended at zero. */
    public double value() {
        return parameter.value();
    }

    /** The standard error; empty if the parameter is fixed, ended on a bound, or belongs to a term that vanished. */
    public OptionalDouble sigma() {
        return parameter.sigma();
    }

    /** For {@link FitMethod#AVERAGED}: the lower end of the range that holds 95 % of the weight of the models. */
    public OptionalDouble low() {
        return parameter.range().stream().mapToDouble(Range::low).findFirst();
    }

    /** The upper end of that range. */
    public OptionalDouble high() {
        return parameter.range().stream().mapToDouble(Range::high).findFirst();
    }

    /** Whether it was given rather than estimated. */
    public boolean fixed() {
        return parameter.fixed();
    }

    @Override
    public String toString() {
        return name() + " " + Numbers.rounded(value(), 6)
                + (sigma().isPresent() ? " +/- " + Numbers.rounded(sigma().getAsDouble(), 3) : "");
    }
}
