package io.driftline.internal.requests;

import io.driftline.internal.results.Wording;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads the values of settings. Each refusal is an {@link IllegalArgumentException} that quotes the text. */
public final class SettingValues {
    private SettingValues() {}

    public static double number(String text) {
        try {
            double value = new BigDecimal(text.strip()).doubleValue();
            if (Double.isFinite(value)) {
                return value;
            }
            throw new IllegalArgumentException("'" + text + "' is too large");
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException("'" + text + "' is not a number", notANumber);
        }
    }

    static int whole(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number");
        }
        return (int) value;
    }

    /** In any letter case. */
    static <E extends Enum<E>> E choice(E[] constants, String text) {
        return Arrays.stream(constants)
                .filter(known -> Wording.name(known).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + text + "' is not known; choose from " + choices(constants)));
    }

    static String choices(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Wording::name).collect(Collectors.joining(", "));
    }
}
