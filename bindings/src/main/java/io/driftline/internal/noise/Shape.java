package io.driftline.internal.noise;

import io.driftline.internal.text.Numbers;
import java.util.function.DoublePredicate;

/**
 * A parameter of a term other than its variance.
 *
 * @param domain completes "it must …"
 */
public record Shape(String name, String domain, DoublePredicate allows) {
    static Shape between(String name, double lower, double upper) {
        String domain = "lie strictly between " + Numbers.exact(lower) + " and " + Numbers.exact(upper);
        return new Shape(name, domain, value -> value > lower && value < upper);
    }
}
