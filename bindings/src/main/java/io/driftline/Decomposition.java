package io.driftline;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * A series as the sum of its components, each estimated from all observations. The standard errors allow for the
 * uncertainty of the coefficients, and take the noise parameters as known. The curves are, in this order:
 *
 * <ul>
 *   <li>{@code signal}: everything but white noise. It fills the gaps.
 *   <li>{@code trend}: the polynomial, changes of rate, {@code integratedrandomwalk} and {@code randomwalk(start=N)}.
 *   <li>{@code events} and {@code regressors}, if there are any: offsets and transients, and other series.
 *   <li>For each period, such as 365.25: {@code wave(365.25)}, with any {@code fsw} of that period, and its {@code
 *       amplitude(365.25)} and {@code phase(365.25)} as {@link Wave} defines them. Phases lie within 180° of their mean.
 *   <li>Each noise term, such as {@code white} or {@code fsw(period=365.25)}; a second of one name ends in {@code #2}.
 * </ul>
 */
public final class Decomposition {
    private final List<Curve> curves;

    Decomposition(List<Curve> curves) {
        this.curves = curves;
    }

    public List<Curve> curves() {
        return curves;
    }

    /**
     * One of the {@link #curves}, by name.
     *
     * @throws NoSuchElementException if there is none of that name
     */
    public Curve curve(String name) {
        return curves.stream()
                .filter(curve -> curve.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("no curve is named '" + name + "'; there are "
                        + curves.stream().map(Curve::name).toList()));
    }
}
