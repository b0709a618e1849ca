package io.driftline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.driftline.FitMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The options and the command that are about intervals. */
class IntervalsTest {
    @TempDir
    Path folder;

    private Path simulated(String name, String noise, int count) {
        Path in = folder.resolve(name);
        Run.of("simulate", "--noise", noise, "--epochs=1200", "--trend=3", "--count=" + count, "--out", in);
        return in;
    }

    @ParameterizedTest
    @EnumSource(FitMethod.class)
    void everyMethodTakesALevelAndWritesEveryFile(FitMethod method) throws IOException {
        Path in = simulated("in", "white(variance=1)+flicker(variance=1)", 1);
        Path out = folder.resolve("out");
        JsonNode usual = Run.of("fit", in, "--method", method, "--json").json().getFirst();
        Run run = Run.of(
                "fit", in, "--method", method, "--confidence=0.68", "--series=csv,mom", "--report", "--out", out);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("68 % interval");
        JsonNode narrow =
                new ObjectMapper().readTree(out.resolve("results.jsonl").toFile());
        assertThat(narrow.get("confidence").asDouble()).isEqualTo(0.68);
        assertThat(narrow.at("/trend/sigma")).isEqualTo(usual.at("/trend/sigma"));
        assertThat(halfWidth(narrow) / halfWidth(usual)).isBetween(0.3, 0.51);
        String page = Files.readString(out.resolve("report/sim0001.html"));
        assertThat(page).doesNotContain("NaN");
        assertThat(page.contains("models allowed")).isEqualTo(method == FitMethod.AVERAGED);
    }

    private static double halfWidth(JsonNode result) {
        return result.at("/trend/high").asDouble() - result.at("/trend/value").asDouble();
    }

    @Test
    void aHindcastIsThatOfTheWindowsFittedByHand() throws IOException {
        Path in = simulated("in", "white(variance=1)", 1);
        List<JsonNode> halves = new ArrayList<>();
        for (String window : List.of("--to=52143", "--from=52144")) {
            halves.add(
                    Run.of("fit", in, window, "--noise=white", "--json").json().getFirst());
        }
        double difference = halves.get(0).at("/trend/value").asDouble()
                - halves.get(1).at("/trend/value").asDouble();
        var student = new TDistribution(5);
        double scale = Math.hypot(halfWidth(halves.get(0)), halfWidth(halves.get(1)))
                / student.inverseCumulativeProbability(0.975);
        JsonNode result =
                Run.of("hindcast", in, "--noise=white", "--json").json().getFirst();
        assertThat(result.get("pairs").asInt()).isEqualTo(1);
        assertThat(result.get("score").asDouble())
                .isCloseTo(scale / student.density(difference / scale), withinPercentage(1e-4));
        assertThat(Run.of("hindcast", in, "--noise=white", "--window=0.8", "--json")
                        .json()
                        .getFirst()
                        .get("pairs")
                        .asInt())
                .isEqualTo(1 + 3 + 2);
    }

    @Test
    void aHindcastExposesAWrongModelAndNamesTheWorst() throws IOException {
        Path right = simulated("right", "white(variance=1)", 20);
        Path wrong = simulated("wrong", "randomwalk(variance=1,start=0)", 2);
        assertThat(Run.of("hindcast", right, "--noise=white", "--window=1", "--json")
                        .json()
                        .getFirst()
                        .get("coverage")
                        .asDouble())
                .isGreaterThan(0.87);
        Run run = Run.of("hindcast", right, wrong, folder.resolve("absent.mom"), "--noise=white", "--window=1");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("absent.mom: no such file");
        assertThat(run.out()).containsPattern("disagree most.*\\R.*wrong.*\\R.*wrong");
    }

    @ParameterizedTest
    @CsvSource({
        "fit --confidence=95, such as 0.68",
        "fit --method=averaged --noise=white, takes no --noise",
        "fit --method=averaged --solver=toeplitz, takes no --solver",
        "hindcast --break=2001-01-01, takes no --break",
        "hindcast --degree=0, compares rates",
        "hindcast --window=0, positive"
    })
    void wrongUsageSaysWhy(String command, String cause) {
        Run run = Run.of(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("x.mom"))
                .toArray());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void aHindcastPassesOnWarningsAndComparesMeanRates() throws IOException {
        Path in = simulated("in", "white(variance=1)", 1);
        assertThat(Run.of("hindcast", in, "--method=midas", "--log=2000-06-01,30")
                        .err())
                .contains("terms-not-fitted in ");

        List<String> wandering =
                List.of("--noise=white+integratedrandomwalk(variance=1e-6)", "--method=rmle", "--json");
        List<JsonNode> halves = new ArrayList<>();
        for (String window : List.of("--to=52143", "--from=52144")) {
            halves.add(Run.of(Stream.concat(Stream.of("fit", in, window), wandering.stream())
                            .toArray())
                    .json()
                    .getFirst()
                    .get("meanRate"));
        }
        double apart = halves.get(0).get("value").asDouble()
                - halves.get(1).get("value").asDouble();
        var student = new TDistribution(5);
        double scale = halves.stream()
                        .mapToDouble(rate ->
                                rate.get("high").asDouble() - rate.get("value").asDouble())
                        .reduce(0, Math::hypot)
                / student.inverseCumulativeProbability(0.975);
        assertThat(Run.of(Stream.concat(Stream.of("hindcast", in), wandering.stream())
                                .toArray())
                        .json()
                        .getFirst()
                        .get("score")
                        .asDouble())
                .isCloseTo(scale / student.density(apart / scale), withinPercentage(1e-3));
    }

    @Test
    void aStationAfterItsDateIsNotTakenForACauseInSilence() throws IOException {
        Path in = simulated("in", "white(variance=1)", 1);
        Path steps = Files.writeString(folder.resolve("steps.txt"), "2001-03-15,sim0001\n2002-01-02,Newlyn\n");
        assertThat(Run.of("fit", in, "--steps", steps, "--json").out()).contains("station-as-cause");
    }
}
