package io.driftline.internal.noise;

import io.driftline.internal.text.Numbers;
import java.util.function.DoublePredicate;

/**
 * A parameter of a term other than its variance.
 *
 * @param domain completes "it must …"
 */
public record ShapeParameter(String name, String domain, DoublePredicate allows) {
    static ShapeParameter between(String name, double lower, double upper) {
        String domain = "lie strictly between " + Numbers.exact(lower) + " and " + Numbers.exact(upper);
        return new ShapeParameter(name, domain, value -> value > lower && value < upper);
    }
}
