package io.driftline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("driftline.root"), "examples", "station.mom");

    @TempDir
    Path folder;

    @Test
    void theTableShowsTheRateWhateverTheLocale() {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Run run = Run.of("fit", EXAMPLE, "--noise", "WHITE+FLICKER", "--weights", "diagonal");
            assertThat(run.err()).isEmpty();
            assertThat(run.exitCode()).isZero();
            assertThat(run.out())
                    .containsPattern("rate \\(mm/yr\\) +\\d\\.\\d+ ± 0\\.\\d+")
                    .contains("95 % interval", "annual amplitude", "offset 2019-07-06", "flicker variance");
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void theJsonHasTheFieldsOfTheContract() throws IOException {
        JsonNode result = Run.of("fit", EXAMPLE, "--json", "--offset", "2021-01-01")
                .json()
                .getFirst();
        assertThat(result.get("schema").asInt()).isEqualTo(1);
        assertThat(List.of("station", "component", "status", "unit", "method", "backend"))
                .map(name -> result.get(name).asText())
                .containsExactly("station", "value", "ok", "mm", "gmwmx", "simd");
        for (String pointer : ("/data/rows /data/observed /data/outliers /data/epochs /data/firstMjd /data/lastMjd"
                        + " /data/samplingDays /trend/value /trend/sigma /trend/low /trend/high /trend/dof"
                        + " /offsets/0/mjd /offsets/0/value /offsets/0/sigma /parameters/1/value /parameters/1/sigma"
                        + " /waves/0/amplitude /waves/0/phaseSigma /noise/0/variance /noise/0/varianceSigma"
                        + " /noise/1/kappa /noise/1/kappaSigma /noise/1/amplitude /goodnessOfFit/pValue /seconds")
                .split(" ", -1)) {
            assertThat(result.at(pointer).isNumber()).as(pointer).isTrue();
        }
        assertThat(result.get("offsets").findValuesAsText("source")).containsExactly("file", "user");
        assertThat(result.get("converged").asBoolean()).isTrue();
        assertThat(3.0)
                .isBetween(
                        result.at("/trend/low").asDouble(),
                        result.at("/trend/high").asDouble());
    }

    @Test
    void aBadFileFailsAloneAndInItsPlace() throws IOException {
        Files.copy(EXAMPLE, folder.resolve("a.mom"));
        Files.writeString(folder.resolve("b.mom"), "# sampling period 1\n1 1\n2 \u001b[2J\n");
        Files.copy(EXAMPLE, folder.resolve("c\".mom"));
        Run run = Run.of("fit", folder, folder.resolve("absent.mom"), "--json", "--threads", 3);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json())
                .map(result -> result.get("status").asText())
                .containsExactly("ok", "error", "ok", "error");
        assertThat(run.json().get(2).get("station").asText()).isEqualTo("c\"");
        assertThat(run.json().get(2).get("trend")).isEqualTo(run.json().get(0).get("trend"));
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("b.mom:3: the observation is not a number: '\\u001b[2J'"),
                        line -> assertThat(line).endsWith("absent.mom: no such file or folder"),
                        line -> assertThat(line).matches("4 files in .*: 2 series fitted, 2 failed"));
    }

    @Test
    void scaleAndUnitApplyOnlyWhereTheFileStatesNoUnit() throws IOException {
        Path bare = Files.writeString(
                folder.resolve("bare.mom"), Files.readString(EXAMPLE).replace("# unit mm", ""));
        double rate = trend(EXAMPLE);
        assertThat(trend(bare, "--scale", 1000)).isCloseTo(1000 * rate, withinPercentage(1e-8));
        assertThat(trend(bare, "--unit", "cm")).isCloseTo(10 * rate, withinPercentage(1e-8));
        assertThat(trend(EXAMPLE, "--scale", 1000)).isEqualTo(rate);
        assertThat(Run.of("fit", bare).out()).contains("mm is assumed");
        assertThat(Run.of("fit", EXAMPLE, "--unit", "m").out()).contains("were not applied");
    }

    private static double trend(Path file, Object... options) throws IOException {
        Run run = options.length == 0
                ? Run.of("fit", "--json", file)
                : Run.of("fit", "--json", file, options[0], options[1]);
        return run.json().getFirst().at("/trend/value").asDouble();
    }

    @Test
    void theWindowIncludesItsLastDay() throws IOException {
        Path file = folder.resolve("noon.mom");
        Run.of("simulate", "--from", "2000-01-01T12:00", "--epochs", 800, "--out", file);
        JsonNode data = Run.of("fit", file, "--json", "--from", "2000-01-11", "--to", "2000-12-31", "--degree", 0)
                .json()
                .getFirst()
                .get("data");
        assertThat(data.get("firstMjd").asDouble()).isEqualTo(51_554.5);
        assertThat(data.get("lastMjd").asDouble()).isEqualTo(51_909.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fit; FILE",
                "fit x --noise pink; unknown noise term",
                "fit x --outliers 3; write iqr:K",
                "fit x --outliers iqr:0; at least 1",
                "fit x --periods 365,,1; not a number",
                "fit x --periods -1; positive",
                "fit x --offset yesterday; not a date",
                "fit x --from 2002 --to 2001; later than",
                "fit x --backend quantum; unknown backend",
                "fit x --component q; choose from",
                "fit x --threads 0; at least 1",
                "fit x --scale NaN; is not a number",
                "fit x --degree -1; the degree",
                "simulate --noise white+flicker; needs a value for the variance of white",
                "simulate --gaps 1; share of gaps",
                "simulate --epochs 20000000; 10 million",
                "simulate --count 2; --out DIR",
                "simulate --wave 365; DAYS:AMPLITUDE"
            })
    void wrongUsageExitsWithTwoAndSaysWhy(String arguments, String cause) {
        Run run = Run.of((Object[]) arguments.split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
    }

    @Test
    void aSimulatedSignalIsFittedBack() throws IOException {
        Run made = Run.of(
                "simulate",
                "--noise=white(variance=1e-6)",
                "--trend=4",
                "--wave=365.25:2:45",
                "--gaps=markov:0.01,0.1",
                "--offset=2003-01-01T06:00:-7",
                "--count=2",
                "--out",
                folder);
        assertThat(made.exitCode()).isZero();
        assertThat(Run.of("fit", folder, "--json").json()).hasSize(2).allSatisfy(result -> {
            assertThat(result.at("/trend/value").asDouble()).isCloseTo(4, within(1e-3));
            assertThat(result.at("/waves/0/phase").asDouble()).isCloseTo(45, within(0.01));
            assertThat(result.at("/offsets/0/value").asDouble()).isCloseTo(-7, within(1e-3));
        });
    }

    @Test
    void simulateIsSeededAndOverwritesNothing() throws IOException {
        String series = Run.of("simulate", "--seed", 5).out();
        assertThat(series)
                .isEqualTo(Run.of("simulate", "--seed", 5).out())
                .isNotEqualTo(Run.of("simulate").out());

        Path precious = Files.writeString(folder.resolve("real.mom"), "measurements");
        Run run = Run.of("simulate", "--out", precious);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("exists already");
        assertThat(precious).hasContent("measurements");
    }

    @Test
    void backendsAreListed() {
        assertThat(Run.of("backends").out()).containsPattern("simd +usable").containsPattern("plain +usable");
    }

    @Test
    void theLikelihoodComesWithItsCriteria() throws IOException {
        JsonNode result = Run.of("fit", EXAMPLE, "--json", "--method", "rmle", "--solver", "state-space")
                .json()
                .getFirst();
        assertThat(result.get("solver").asText()).isEqualTo("state-space");
        double deviance = -2 * result.get("logLikelihood").asDouble();
        int parameters = result.get("parameters").size() + 3;
        assertThat(result.get("aic").asDouble()).isCloseTo(deviance + 2 * parameters, within(1e-9));
        assertThat(result.get("bic").asDouble())
                .isCloseTo(
                        deviance
                                + parameters
                                        * Math.log(result.at("/data/observed").asInt()),
                        within(1e-9));
    }

    @Test
    void theChoiceOfNoiseListsEveryCandidate() throws IOException {
        Run run =
                Run.of("fit", EXAMPLE, "--json", "--noise", "auto", "--noise", "white", "--noise", "flicker(start=0)");
        JsonNode result = run.json().getFirst();
        assertThat(result.get("method").asText()).isEqualTo("gmwmx");
        assertThat(result.get("noiseModel").asText()).isEqualTo("white+flicker");
        JsonNode candidates = result.get("candidates");
        assertThat(candidates).hasSize(7);
        assertThat(candidates.findValues("bic"))
                .map(JsonNode::asDouble)
                .hasSize(6)
                .isSorted();
        assertThat(candidates.get(0).get("trend")).isEqualTo(result.get("trend"));
        assertThat(candidates.get(6).get("error").asText()).contains("use the method rmle");
        assertThat(Run.of("fit", EXAMPLE, "--noise", "white", "--noise", "white+flicker")
                        .out())
                .containsPattern("white\\+flicker +[\\d.]+ +0\\.0 +[\\d.]+ ± ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gmwmx2; auto; white+flicker(start=0); use the method rmle or mle",
                "rmle; state-space; white+matern; use the solver toeplitz",
                "mle; auto; white(weighted=true); needs a positive formal error"
            })
    void aModelThatCannotBeTakenNamesWhatCan(String method, String solver, String noise, String advice) {
        Run run = Run.of("fit", EXAMPLE, "--method", method, "--solver", solver, "--noise", noise);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains(advice);
    }
}
