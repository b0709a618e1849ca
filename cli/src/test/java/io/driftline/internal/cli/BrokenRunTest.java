package io.driftline.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs of another process, which is killed or runs out of disk. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class BrokenRunTest {
    /** The same backend gives the same numbers in both processes, however they were started. */
    private static final String PLAIN = "--backend=plain";

    private static final String SERIES = "--series=csv";

    @TempDir
    Path folder;

    private Process start(List<String> wrapper, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "fit",
                "--noise=white",
                "--periods=none",
                PLAIN,
                SERIES));
        Stream.of(arguments).map(Object::toString).forEach(command::add);
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private static String output(Process process, int exitCode) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }

    private static void kill(Process process) throws InterruptedException {
        assertThat(process.destroyForcibly().waitFor()).as("killed by SIGKILL").isEqualTo(128 + 9);
    }

    /** Opening it blocks, so a run that names it last cannot end before it is killed. */
    private Path pipe(Path in) throws IOException, InterruptedException {
        Path pipe = in.resolveSibling("z.mom");
        output(new ProcessBuilder("mkfifo", pipe.toString()).start(), 0);
        return pipe;
    }

    private static void awaitFile(Process process, Path file) throws IOException, InterruptedException {
        while (!Files.exists(file)) {
            if (!process.isAlive()) {
                throw new AssertionError(output(process, 0));
            }
            Thread.sleep(1);
        }
    }

    private String resumesToAnUnbrokenRun(Path in, Path out) throws IOException {
        Run resumed = Network.fit(in, PLAIN, SERIES, "--out", out, "--resume");
        assertThat(resumed.exitCode()).as(resumed.err()).isZero();
        Network.fit(in, PLAIN, SERIES, "--out", folder.resolve("unbroken"));
        assertThat(Network.visible(out)).isEqualTo(Network.visible(folder.resolve("unbroken")));
        assertThat(out.resolve(".driftline/tmp")).isEmptyDirectory();
        return resumed.out();
    }

    @Test
    void aKilledRunResumes() throws IOException, InterruptedException {
        Path in = Network.stations(folder.resolve("in"), 9);
        Path out = folder.resolve("out");
        Path pipe = pipe(in);
        Process process = start(List.of(), in, pipe, "--out", out, "--threads=2");
        try {
            // The fifth file is not begun until the first is stored.
            awaitFile(process, out.resolve("series/s4.value.csv"));
            assertThat(Network.fit(in.resolve("s0.mom"), "--out", out).err()).contains("in use by another run");
        } finally {
            kill(process);
        }
        assertThat(out.resolve("results.jsonl")).doesNotExist();
        Network.station(in.resolve("z.mom"), 99);
        assertThat(resumesToAnUnbrokenRun(in, out)).containsPattern("10 files .*, [1-9] of them done earlier");
    }

    @Test
    @Tag("slow")
    void killsAtRandomMomentsLeaveOnlyWholeFiles() throws IOException, InterruptedException {
        Path in = Network.stations(folder.resolve("in"), 300);
        Path out = folder.resolve("out");
        Network.fit(in, PLAIN, SERIES, "--out", folder.resolve("unbroken"));
        Map<String, String> whole = Network.visible(folder.resolve("unbroken"));
        List<String> inOrder = whole.keySet().stream()
                .filter(name -> name.endsWith(".value.csv"))
                .toList();
        Path pipe = pipe(in);
        var random = new SplittableRandom(1);
        for (int round = 0; round < 8; round++) {
            Process process = start(List.of(), in, pipe, "--out", out, "--resume");
            try {
                awaitFile(process, out.resolve(inOrder.get(35 * round)));
                Thread.sleep(random.nextInt(10));
            } finally {
                kill(process);
            }
            assertThat(whole).containsAllEntriesOf(Network.visible(out));
        }

        assertThat(resumesToAnUnbrokenRun(in, out)).contains("done earlier");
    }

    @Test
    void aPipeInAFolderIsPassedOver() throws IOException, InterruptedException {
        Path in = Network.stations(folder.resolve("in"), 1);
        Files.move(pipe(in), in.resolve("pipe.mom"));
        assertThat(output(start(List.of(), in), 0)).contains("pipe.mom is a pipe", "rate (mm/yr)");
    }

    /** The disk is a small one in memory that only the child sees; what it held is copied out at the end. */
    @Test
    void aFullDiskIsAClearErrorAndLosesNothing() throws IOException, InterruptedException {
        Path in = Network.stations(folder.resolve("in"), 9);
        Files.createDirectory(folder.resolve("disk"));
        String mount = "unshare -rm sh -c 'mount -t tmpfs -o size=160k tmpfs disk && \"$@\"' sh ";
        Process probe = new ProcessBuilder("sh", "-c", mount + "true")
                .directory(folder.toFile())
                .start();
        assumeTrue(probe.waitFor() == 0, "no private file system can be mounted here");

        String script = mount + "sh -c 'LC_ALL=C \"$@\"; code=$?; cp -r disk/out out; exit $code' sh \"$@\"";
        String output = output(start(List.of("sh", "-c", script, "sh"), in, "--out", "disk/out", "--threads=1"), 1);
        assertThat(output.lines())
                .singleElement()
                .asString()
                .matches("driftline: disk/out/\\S+ cannot be written: No space left on device.* add --resume");
        assertThat(folder.resolve("out/.driftline/tmp")).isEmptyDirectory();
        assertThat(resumesToAnUnbrokenRun(in, folder.resolve("out"))).contains("done earlier");
    }

    /** A limit on the size of files makes writes fail as a quota does. */
    @Test
    void aFailedWriteLeavesTheEarlierResults() throws IOException, InterruptedException {
        Path in = Network.stations(folder.resolve("in"), 2);
        Path out = folder.resolve("out");
        Network.fit(in, SERIES, "--degree=0", "--out", out);
        Map<String, String> before = Network.visible(out);
        List<String> limited = List.of("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh");
        assertThat(output(start(limited, in, "--out", out), 1))
                .hasLineCount(1)
                .contains("s0.value.csv cannot be written");
        assertThat(Network.visible(out)).isEqualTo(before);
    }
}
