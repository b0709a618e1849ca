package io.driftline.internal.cli;

import io.driftline.internal.cli.output.Checksum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * All that a result depends on, but for its input. An option counts unless it is listed here, so a new one can at worst
 * cause a needless fit, never a stale result.
 */
final class Fingerprint {
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "--threads", "--device", "--json", "--out", "--resume", "--shard", "--series", "--smooth", "--report");

    private Fingerprint() {}

    /** The release, then the options in the order of their names, with the checksums of the files that they name. */
    static List<String> of(CommandSpec command) {
        List<String> settings = new ArrayList<>(List.of(new Main.Version().getVersion()));
        for (OptionSpec option : options(command)) {
            String name = option.longestName();
            if (option.originalStringValues().isEmpty()) {
                settings.add(name);
            }
            option.originalStringValues().forEach(value -> settings.add(name + "=" + value));
            // What came through a pipe cannot be compared, so it matches no other run.
            files(option)
                    .forEach(file -> settings.add(name + " content "
                            + Checksum.of(file)
                                    .orElseGet(() -> UUID.randomUUID().toString())));
        }
        return settings;
    }

    /** The files that options name for reading. */
    static List<Path> files(CommandSpec command) {
        return options(command).stream().flatMap(Fingerprint::files).toList();
    }

    private static Stream<Path> files(OptionSpec option) {
        Object value = option.getValue();
        Stream<?> values = value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
        return values.filter(Path.class::isInstance).map(Path.class::cast);
    }

    private static List<OptionSpec> options(CommandSpec command) {
        return command.commandLine().getParseResult().matchedOptionsSet().stream()
                .filter(option -> !WITHOUT_EFFECT.contains(option.longestName()))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .toList();
    }
}
