package io.driftline.internal.cli;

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
}
