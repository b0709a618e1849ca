package io.driftline.compatibility;

import io.driftline.internal.cli.Main;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Every option of every command, with how it takes its values. It also runs against the jars of a release. */
public final class OptionList {
    private OptionList() {}

    public static void main(String[] arguments) {
        lines().forEach(IO::println);
    }

    static List<String> lines() {
        return new CommandLine(Main.class)
                .getSubcommands().entrySet().stream()
                        .flatMap(command -> command.getValue().getCommandSpec().options().stream()
                                .flatMap(option -> describe(command.getKey(), option)))
                        .sorted()
                        .toList();
    }

    private static Stream<String> describe(String command, OptionSpec option) {
        String values = option.arity().max() == 0 ? "flag" : option.isMultiValue() ? "values" : "value";
        String split = option.splitRegex().isEmpty() ? "" : " split at " + option.splitRegex();
        return Arrays.stream(option.names()).map(name -> command + " " + name + " " + values + split);
    }
}
