package io.driftline.internal.cli;

import io.driftline.NoiseModel;
import io.driftline.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Short simulated stations, and runs of the command on them. */
final class Network {
    private Network() {}

    static Path station(Path file, long seed) throws IOException {
        var text = new StringBuilder();
        Simulation.of(NoiseModel.parse("white(variance=1)"), 360)
                .generate(seed)
                .withUnit("mm")
                .writeMom(text);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Files s0.mom, s1.mom and so on. */
    static Path stations(Path folder, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            station(folder.resolve("s" + i + ".mom"), i);
        }
        return folder;
    }

    /** With a quick model, in this process. */
    static Run fit(Object... arguments) {
        return Run.of(Stream.concat(Stream.of("fit", "--noise=white", "--periods=none"), Stream.of(arguments))
                .toArray());
    }

    /** The lines of the tables and of every series, by their paths, without the timings. */
    static Map<String, String> visible(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path shelf : List.of(folder, folder.resolve("series"))) {
            try (Stream<Path> all = Files.list(shelf)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    files.put(
                            folder.relativize(file).toString(),
                            Files.readString(file).replaceAll("\"seconds\":[^,]+", ""));
                }
            }
        }
        return files;
    }
}
