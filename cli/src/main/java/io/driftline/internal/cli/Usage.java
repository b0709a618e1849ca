package io.driftline.internal.cli;

import java.math.BigDecimal;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Lets the library check option values, and reports its refusals as wrong usage. */
final class Usage {
    private Usage() {}

    static <T> T checked(CommandSpec command, String option, Supplier<T> use) {
        try {
            return use.get();
        } catch (IllegalArgumentException refusal) {
            throw wrong(command, option + ": " + refusal.getMessage());
        }
    }

    static ParameterException wrong(CommandSpec command, String message) {
        return new ParameterException(command.commandLine(), message);
    }

    static double number(String text) {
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
}
