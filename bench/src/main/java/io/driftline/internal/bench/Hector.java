package io.driftline.internal.bench;

import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of Hector's {@code estimatetrend} on one thread, with the model of {@code rmle} and {@code white+powerlaw}.
 *
 * @param fitMillis as it reports, so without its start
 */
record Hector(double fitMillis, double wallMillis, double trend, double sigma, double kappa) {
    static final int MOST_SECONDS = 90;

    /** Empty if it has not finished in time. */
    static Optional<Hector> run(Path program, Path mom) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("driftline-peer");
        try {
            Files.copy(mom, folder.resolve("in.mom"));
            Files.write(
                    folder.resolve("estimatetrend.ctl"),
                    List.of(
                            "DataFile in.mom",
                            "DataDirectory .",
                            "OutputFile out.mom",
                            "PhysicalUnit mm",
                            "TimeUnit days",
                            "ScaleFactor 1.0",
                            "periodicsignals 365.25 182.625",
                            "estimateoffsets yes",
                            "NoiseModels GGM White",
                            "GGM_1mphi 6.9e-06",
                            "useRMLE yes"));
            var command = new ProcessBuilder(program.toAbsolutePath().toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            command.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
            long start = System.nanoTime();
            Process process = command.start();
            if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                return Optional.empty();
            }
            double wall = (System.nanoTime() - start) / 1e6;
            String log = Files.readString(folder.resolve("log"));
            double seconds = number(log, "---\\s+(\\S+) s ---");
            String json = Files.readString(folder.resolve("estimatetrend.json"));
            return Optional.of(new Hector(
                    1000 * seconds, wall, field(json, "trend"), field(json, "trend_sigma"), field(json, "kappa")));
        } finally {
            Folders.delete(folder);
        }
    }

    private static double field(String json, String name) {
        return number(json, "\"" + name + "\":\\s*([-+.\\deE]+)");
    }

    private static double number(String text, String regex) {
        Matcher found = Pattern.compile(regex).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("estimatetrend gave no result:\n" + text);
        }
        return Numbers.parse(found.group(1));
    }
}
