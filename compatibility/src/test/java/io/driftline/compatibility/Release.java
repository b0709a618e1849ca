package io.driftline.compatibility;

import io.driftline.internal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What scripts/record-release kept of one released commit. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("released"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    /** What this build prints for a command, and then its exit code, as a transcript has them. */
    static List<String> run(String command, String... more) {
        var out = new StringWriter();
        int exitCode = Main.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(more))
                        .toArray(String[]::new));
        return Stream.concat(out.toString().lines(), Stream.of("exit " + exitCode))
                .toList();
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
