package io.driftline.internal.cli;

import io.driftline.internal.cli.output.Extra;
import io.driftline.internal.cli.output.Overlap;
import io.driftline.internal.cli.output.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code fit} that say which files to write, and which part of the work to do. */
final class OutputOptions {
    private static final String DEFAULT_FOLDER = "driftline-results";

    enum SeriesFormat {
        CSV,
        MOM
    }

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write results.jsonl, summary.csv and the velocities there, in place of an earlier run's.")
    private @Nullable Path out;

    @Option(
            names = "--series",
            paramLabel = "csv|mom",
            split = ",",
            description = "Also write each series with its model.")
    private List<SeriesFormat> formats = new ArrayList<>();

    @Option(names = "--smooth", description = "Also write each series' smoothed components, whatever its model.")
    private boolean smooth;

    @Option(
            names = "--report",
            description = "Also write HTML reports. Without --out, these three write to " + DEFAULT_FOLDER + ".")
    private boolean report;

    @Option(
            names = "--resume",
            description = "Keep the results in the folder whose input and settings are unchanged, and fit the rest.")
    private boolean resume;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Fit only every Nth file, from the Ith on. To join the shards, repeat the command with"
                    + " --resume in place of --shard.")
    private @Nullable String shard;

    Shard shard(CommandSpec command) {
        String part = shard;
        return part == null ? Shard.WHOLE : Usage.checked(command, "--shard", () -> Shard.parse(part));
    }

    boolean resumes() {
        return resume;
    }

    Set<Extra> extras(boolean diagnostics) {
        Set<Extra> extras = EnumSet.noneOf(Extra.class);
        formats.forEach(format -> extras.add(format == SeriesFormat.CSV ? Extra.CSV : Extra.MOM));
        if (smooth) {
            extras.add(Extra.SMOOTH);
        }
        if (diagnostics) {
            extras.add(Extra.DIAGNOSTICS);
        }
        if (report) {
            extras.add(Extra.REPORT);
        }
        return extras;
    }

    /**
     * Empty if no file is to be written.
     *
     * @param inputs all the files and folders that the run reads
     */
    Optional<Path> folder(CommandSpec command, List<List<Path>> inputs) {
        if (out == null && extras(false).isEmpty()) {
            if (resume) {
                throw Usage.wrong(command, "--resume needs the folder of the earlier run: --out DIR");
            }
            return Optional.empty();
        }
        Path folder = Objects.requireNonNullElse(out, Path.of(DEFAULT_FOLDER));
        // An empty name is most likely a shell variable that was never set.
        if (folder.toString().isEmpty() || (Files.exists(folder) && !Files.isDirectory(folder))) {
            throw Usage.wrong(command, "--out: '" + folder + "' is not a folder");
        }
        Optional<Path> overlap = Overlap.first(folder, inputs.stream().flatMap(List::stream));
        if (overlap.isPresent()) {
            throw Usage.wrong(
                    command,
                    overlap.get() + " is an input, but the results would be written there; give --out a folder of"
                            + " its own, and leave that out of the inputs");
        }
        return Optional.of(folder);
    }
}
