package io.driftline.internal.requests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files that the inputs of a request stand for. */
final class InputFiles {
    static final Path STANDARD_INPUT = Path.of("-");

    private InputFiles() {}

    /**
     * In the order given, and within a folder by name.
     *
     * @param notes is told what was passed over
     */
    static List<Path> of(Request request, Consumer<String> notes) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : request.inputs()) {
            List<Path> inside = Files.isDirectory(path) ? filesIn(path, notes) : List.of(path);
            if (inside.isEmpty()) {
                throw new WrongSetting(path + ": the folder has no files");
            }
            files.addAll(inside);
        }
        if (Collections.frequency(files, STANDARD_INPUT) > 1) {
            throw new WrongSetting("standard input can be read only once");
        }
        return files;
    }

    /** A pipe or a device might never answer, so it is read only if it is named. A broken link is kept, to be reported. */
    private static List<Path> filesIn(Path folder, Consumer<String> notes) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isDirectory(entry)
                        || String.valueOf(entry.getFileName()).startsWith(".")) {
                    continue;
                }
                if (Files.isRegularFile(entry) || !Files.exists(entry)) {
                    files.add(entry);
                } else {
                    notes.accept(
                            entry + " is a pipe, a socket or a device, and was passed over; name it to have it read");
                }
            }
        }
        return files;
    }
}
