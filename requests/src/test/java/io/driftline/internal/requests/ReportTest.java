package io.driftline.internal.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.driftline.NoiseModel;
import io.driftline.Simulation;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "<img/src=x/onerror=alert(1)>\"&";

    @TempDir
    Path folder;

    private Path report() throws IOException {
        Path in = Network.stations(folder.resolve("in"), 3);
        Network.station(in.resolve("a<b>.tenv3"), HOSTILE, 7);
        Files.writeString(in.resolve("bad.txt"), "</td><script>alert(2)</script>\n");
        Path out = folder.resolve("out");
        assertThat(Network.fit(in, "out=" + out, "report", "smooth", "offset=55060")
                        .errors())
                .isNotEmpty();
        return out;
    }

    @Test
    void pagesHaveTheirFiguresAndUsersTextStaysText() throws IOException {
        Path out = report();
        String index = Files.readString(out.resolve("index.html"));
        assertThat(index)
                .contains("href=\"report/s0.html\"", "&lt;img/src", "failed: ", "&lt;script&gt;alert(2)")
                .doesNotContain("<img", "<script>", "NaN");
        assertThat(index.split("<ellipse", -1)).as("four stations and the key").hasSize(6);
        String page = Files.readString(out.resolve("report/a_b_.html"));
        assertThat(page)
                .contains(
                        "<h1>&lt;img/src",
                        "a&lt;b&gt;.tenv3",
                        "residual (mm)",
                        "wavelet variance (mm²)",
                        "frequency (cycles/yr)",
                        "signal",
                        "dots outlier",
                        "listed offset",
                        "1 outlier beyond")
                .doesNotContain("<img", "<script", "NaN", "Infinity");
    }

    @Test
    void aVaryingWaveIsDrawnWithItsBand() throws IOException {
        Path file = folder.resolve("wave.mom");
        Network.mom(
                file,
                Simulation.of(NoiseModel.parse("white(variance=1)+fsw(period=50,d=0.8,variance=0.05)"), 400)
                        .plusWave(50, 5, 0));
        assertThat(Run.of(
                                file,
                                "noise=white+fsw(period=50,d=0.8)",
                                "method=rmle",
                                "report",
                                "out=" + folder.resolve("out"))
                        .errors())
                .isEmpty();
        assertThat(folder.resolve("out/report/wave.html"))
                .content(StandardCharsets.UTF_8)
                .contains("50-day amplitude (mm)", "50-day phase (°)", "class=\"band smooth\"");
    }

    /** What Chromium made of a page: its elements at the end, its console, and the requests that the page made. */
    private record Visit(String dom, List<String> console, List<String> requests) {}

    private Visit visit(Path page) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory(folder, "browser");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + scratch,
                "--enable-logging=stderr",
                "--log-net-log=" + scratch.resolve("net"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(scratch.resolve("dom").toFile())
                .redirectError(scratch.resolve("log").toFile())
                .start();
        try {
            assertThat(browser.waitFor(90, TimeUnit.SECONDS)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        // The browser's own requests have no origin; those of a local page have the origin null.
        return new Visit(
                Files.readString(scratch.resolve("dom")),
                Files.readAllLines(scratch.resolve("log")).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList(),
                Files.readAllLines(scratch.resolve("net")).stream()
                        .filter(line -> line.matches(".*\"initiator\":\"(null|file:).*"))
                        .toList());
    }

    @Test
    @Tag("slow")
    void pagesOpenInChromiumWithNoErrorAndNoRequest() throws IOException, InterruptedException {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(path -> Files.exists(Path.of(path, "chromium")));
        assumeTrue(installed || "true".equals(System.getenv("CI")), "Chromium is absent");
        Path out = report();
        String index = Files.readString(out.resolve("index.html"));
        Files.writeString(
                out.resolve("sorted.html"),
                index.replace(
                        "</body>",
                        "<script nonce=sort>const b = document.querySelectorAll('button')[1]; b.click(); b.click();</script></body>"));
        for (String page : List.of("index.html", "report/a_b_.html", "sorted.html")) {
            Visit visit = visit(out.resolve(page));
            assertThat(visit.dom).contains("<svg").doesNotContain("<img");
            assertThat(visit.console).isEmpty();
            assertThat(visit.requests).isEmpty();
            if (page.equals("sorted.html")) {
                assertThat(visit.dom).containsSubsequence("<td>s2<", "<td>s1<", "<td>s0<", "<td>bad<");
            }
        }
        Visit faulty = visit(Files.writeString(
                out.resolve("faulty.html"), "<img src='http://report.invalid/a.png'><script>missing()</script>"));
        assertThat(faulty.console).isNotEmpty();
        assertThat(faulty.requests).isNotEmpty();
    }
}
