package io.driftline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.driftline.Epochs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables from the command to every output. The readers have their own tests. */
class TablesTest {
    @TempDir
    Path folder;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(k -> row.apply(k) + "\n").collect(Collectors.joining());
    }

    private Path wells() throws IOException {
        var random = new SplittableRandom(1);
        return Files.writeString(
                folder.resolve("wells.csv"),
                "well,date,level (cm)\n"
                        + rows(
                                400,
                                k -> (k < 200 ? "W/1," : "W2,") + Epochs.toDate(55_000 + 7 * (k % 200)) + ","
                                        + (k == 5
                                                ? -7
                                                : (k < 200 ? 1 : -2) * (k % 200) * 7 / 365.25
                                                        + 0.01 * random.nextGaussian()))
                        + "W3,2010-01-01,4\n");
    }

    @Test
    void stackedStationsGetTheirOwnResultsAndFilesAndOneFailsAlone() throws IOException {
        Path out = folder.resolve("out");
        Run run = Network.fit(
                wells(),
                "--station-column=well",
                "--missing",
                "-7",
                "--json",
                "--series=csv",
                "--report",
                "--out",
                out);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json())
                .map(result -> result.get("station").asText() + " "
                        + Math.round(result.at("/trend/value").asDouble()))
                .containsExactly("W/1 10", "W2 -20", "W3 0");
        assertThat(run.json().getFirst().at("/data/rows").asInt()).isEqualTo(199);
        assertThat(run.err()).containsPattern("wells.csv:402: .*W3");
        assertThat(Network.visible(out)).containsKeys("series/wells.W_1.value.csv", "series/wells.W2.value.csv");
        assertThat(out.resolve("index.html")).content().contains("report/wells.W_1.html", "report/wells.W2.html");
        assertThat(out.resolve("report/wells.W2.html")).exists();
    }

    @Test
    void unevenEpochsAreTheirTrueTimesInEveryFile() throws IOException {
        var random = new SplittableRandom(2);
        double[] epochs = IntStream.range(0, 300)
                .mapToDouble(k -> 55_000 + 10 * k + random.nextInt(-3, 4))
                .toArray();
        Path file = Files.writeString(
                folder.resolve("cycles.txt"),
                "mjd level_mm\n"
                        + rows(300, k -> epochs[k] + " " + (epochs[k] - 55_000 + 0.01 * random.nextGaussian())));
        Path out = folder.resolve("out");
        JsonNode result = Network.fit(file, "--sampling=10", "--json", "--series=csv,mom", "--out", out)
                .json()
                .getFirst();
        assertThat(result.at("/trend/value").asDouble()).isCloseTo(365.25, within(0.002));
        assertThat(Files.readAllLines(out.resolve("series/cycles.value.csv")).stream()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .filter(row -> !row[2].isEmpty())
                        .mapToDouble(row -> Double.parseDouble(row[0]))
                        .toArray())
                .isEqualTo(epochs);
        assertThat(Network.fit(out.resolve("series/cycles.value.mom"), "--json")
                        .json()
                        .getFirst()
                        .get("trend"))
                .isEqualTo(result.get("trend"));
    }

    @Test
    void inspectShowsWhatWasUnderstood() throws IOException {
        Run run = Run.of("inspect", wells(), folder.resolve("absent"), "--station-column=1", "--missing=-7");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("(W3)", "absent: no such file");
        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "with 3 stations",
                        "3 level (cm) value",
                        "station W/1",
                        "unit mm",
                        "sampling (days) 7",
                        "first epoch 2009-06-18",
                        "199 in 200 epochs",
                        "2 2009-06-18 55000",
                        "1 row (line 7) with a value such as -7");
    }
}
