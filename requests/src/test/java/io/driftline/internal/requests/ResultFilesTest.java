package io.driftline.internal.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.driftline.Diagnostics;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Station;
import io.driftline.Trajectory;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the files of {@code --out} hold. */
class ResultFilesTest {
    private static final Pattern CELL = Pattern.compile("\\G(?:\"((?:[^\"]|\"\")*+)\"|([^\",\\n]*))([,\\n])");

    private Path in;
    private Path out;

    @BeforeEach
    void folders(@TempDir Path folder) {
        in = folder.resolve("in");
        out = folder.resolve("deep/out");
    }

    /** By the grammar of RFC 4180. */
    private List<Map<String, String>> csv(String name) throws IOException {
        List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>()));
        String text = Files.readString(out.resolve(name));
        int end = 0;
        for (Matcher cell = CELL.matcher(text); cell.find(); end = cell.end()) {
            rows.getLast()
                    .add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            if (cell.group(3).equals("\n")) {
                rows.add(new ArrayList<>());
            }
        }
        assertThat(end).isEqualTo(text.length());
        List<Map<String, String>> records = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size() - 1)) {
            assertThat(row).hasSameSizeAs(rows.getFirst());
            records.add(new LinkedHashMap<>());
            rows.getFirst().forEach(column -> records.getLast().put(column, row.removeFirst()));
        }
        return records;
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private JsonNode features() throws IOException {
        return new ObjectMapper()
                .readTree(out.resolve("velocities.geojson").toFile())
                .get("features");
    }

    @Test
    void theTablesAgreeWithTheJsonAndABadFileStopsNothing() throws IOException {
        Network.stations(in, 2);
        Files.writeString(in.resolve("s0x.tenv3"), "nonsense\n");
        Run run = Network.fit(in, "out=" + out);
        assertThat(run.errors()).isNotEmpty();
        assertThat(run.err()).contains("s0x.tenv3:1:");
        assertThat(List.of(run.counts().fitted(), run.counts().failed())).containsExactly(6L, 1L);
        assertThat(Files.readAllLines(out.resolve("results.jsonl"))).isEqualTo(run.lines());
        List<JsonNode> json = run.json();
        assertThat(json.stream().map(result -> result.at("/trend/value")))
                .isEqualTo(Network.fit(in).json().stream()
                        .map(result -> result.at("/trend/value"))
                        .toList());

        List<Map<String, String>> summary = csv("summary.csv");
        assertThat(summary).map(row -> row.get("component")).containsExactly("e", "n", "u", "", "e", "n", "u");
        assertThat(summary.get(3)).containsEntry("status", "error").containsEntry("trend", "");
        Map.of(
                        "trend", "/trend/value",
                        "trend_sigma", "/trend/sigma",
                        "trend_low", "/trend/low",
                        "observed", "/data/observed",
                        "white_variance", "/noise/0/variance")
                .forEach((column, field) -> assertThat(number(summary.get(5), column))
                        .isEqualTo(json.get(5).at(field).asDouble()));

        List<String> gmt = Files.readAllLines(out.resolve("velocities.gmt"));
        assertThat(gmt).hasSize(3);
        JsonNode place = json.get(4).get("location");
        assertThat(new double[] {
                    place.get("longitude").asDouble(), place.get("latitude").asDouble()
                })
                .containsExactly(new double[] {-159.75, 35.5}, within(1e-4));
        assertThat(gmt.get(2).split(" ", -1))
                .containsExactly(
                        place.get("longitude").asText(),
                        place.get("latitude").asText(),
                        json.get(4).at("/trend/value").asText(),
                        json.get(5).at("/trend/value").asText(),
                        json.get(4).at("/trend/sigma").asText(),
                        json.get(5).at("/trend/sigma").asText(),
                        "0",
                        "ST1");
        assertThat(features()).hasSize(2);
        JsonNode feature = features().get(1);
        assertThat(feature.at("/geometry/coordinates")).containsExactly(place.get("longitude"), place.get("latitude"));
        assertThat(feature.at("/properties/north").asDouble()).isCloseTo(20, within(1.0));
        assertThat(feature.at("/properties/upSigma")).isEqualTo(json.get(6).at("/trend/sigma"));
    }

    @Test
    void aSeriesComesWithItsModelAndItsMomFitsTheSame() throws IOException {
        Network.stations(in, 1);
        JsonNode east = Network.fit(in, "out=" + out, "series=csv,mom", "offset=55060")
                .json()
                .getFirst();
        List<Map<String, String>> rows = csv("series/s0.e.csv");
        assertThat(rows).hasSize(Network.DAYS);
        assertThat(rows.getFirst()).containsEntry("mjd", "55000.5").containsEntry("date", "2009-06-18");
        assertThat(rows.get(Network.GAP)).containsEntry("observation", "").containsEntry("outlier", "");
        assertThat(rows.get(Network.OUTLIER)).containsEntry("outlier", "1");
        assertThat(number(rows.get(Network.OUTLIER), "residual")).isCloseTo(50, within(0.5));
        assertThat(rows.get(1)).containsEntry("outlier", "0");
        assertThat(number(rows.get(Network.GAP), "model") - number(rows.getFirst(), "model"))
                .isCloseTo(east.at("/trend/value").asDouble() * Network.GAP / 365.25, within(1e-12));

        Path mom = out.resolve("series/s0.e.mom");
        assertThat(Files.readAllLines(mom).getLast())
                .endsWith(" " + rows.getLast().get("model"));
        assertThat(Network.fit(mom).json().getFirst().get("parameters")).isEqualTo(east.get("parameters"));
    }

    @Test
    void smoothedCurvesAndDiagnosticsAreThoseOfTheLibrary() throws IOException {
        Path file = Network.station(in.resolve("s.tenv3"), "S", 1);
        String noise = "white+integratedrandomwalk";
        Run run = Run.of(
                file, "component=n", "periods=none", "noise=" + noise, "method=rmle", "diagnostics", "out=" + out);
        assertThat(run.errors()).isEmpty();
        TrajectoryFit fit = Estimator.defaults()
                .withMethod(FitMethod.RMLE)
                .withNoise(noise)
                .fit(Station.read(file).component("n"), Trajectory.standard().withPeriods());
        assertThat(number(csv("series/s.n.smooth.csv").get(Network.GAP), "trend_sigma"))
                .isEqualTo(fit.smooth().curve("trend").sigmas()[Network.GAP]);
        assertThat(number(csv("summary.csv").getFirst(), "mean_rate"))
                .isEqualTo(fit.meanRate().orElseThrow().value());
        Diagnostics diagnostics = fit.diagnostics().orElseThrow();
        assertThat(number(csv("series/s.n.innovations.csv").get(9), "innovation"))
                .isEqualTo(diagnostics.innovations()[9]);
        assertThat(number(csv("series/s.n.autocorrelation.csv").get(9), "autocorrelation"))
                .isEqualTo(diagnostics.autocorrelation()[9]);
    }

    @Test
    void aModelThatCannotBeSmoothedLosesOnlyThatFile() throws IOException {
        Network.stations(in, 1);
        Run run = Run.of(
                in,
                "component=n",
                "periods=none",
                "noise=matern(lambda=1,alpha=1)",
                "smooth",
                "series=csv",
                "out=" + out);
        assertThat(run.errors()).isNotEmpty();
        assertThat(run.err()).contains("s0.n.smooth.csv was not written: ");
        assertThat(Network.visible(out)).containsKey("series/s0.n.csv").doesNotContainKey("series/s0.n.smooth.csv");
        assertThat(csv("summary.csv").getFirst()).containsEntry("status", "ok");
    }

    @Test
    void aSmoothedFileThatNobodyAskedForFailsNothing() throws IOException {
        Network.stations(in, 1);
        Object[] request = {
            in,
            "component=n",
            "method=rmle",
            "noise=randomwalk(start=0)+fgn(hurst=0.6)",
            "report",
            "resume",
            "out=" + out
        };
        assertThat(Network.fit(request).errors()).isEmpty();
        assertThat(csv("summary.csv").getFirst().get("notices")).contains("extra-skipped");
        assertThat(Network.fit(request).kept()).isEqualTo(1);
    }

    @Test
    void aRateThatChangesIsMarkedAndTheMapsShowTheLatest() throws IOException {
        Network.stations(in, 1);
        JsonNode east = Network.fit(in, "out=" + out, "break=55040,55080", "report")
                .json()
                .getFirst();
        JsonNode latest = east.at("/rateChanges/1/rateAfter/value");
        Map<String, String> row = csv("summary.csv").getFirst();
        assertThat(row)
                .containsEntry("rate_changes", "2")
                .containsEntry("velocity", latest.asText())
                .containsEntry("velocity_basis", "the rate since 2009-09-06");
        assertThat(row.get("notices")).contains("rate-changes");
        List<String> gmt = Files.readAllLines(out.resolve("velocities.gmt"));
        assertThat(gmt.get(1)).isEqualTo("# ST0: the rate since 2009-09-06");
        assertThat(gmt.get(2).split(" ", -1)[2]).isEqualTo(latest.asText());
        assertThat(features().at("/0/properties/east")).isEqualTo(latest);
        assertThat(features().at("/0/properties/basis").asText()).isEqualTo("the rate since 2009-09-06");
        assertThat(out.resolve("index.html")).content().contains("the rate since 2009-09-06");
        assertThat(out.resolve("report/s0.html"))
                .content(StandardCharsets.UTF_8)
                .contains("rate before the first change");
    }

    @Test
    void theManualGivesTheColumnsOfEverySeriesFile() throws IOException {
        Network.fit(
                Network.stations(in, 1),
                "component=n",
                "method=rmle",
                "diagnostics",
                "series=csv",
                "smooth",
                "out=" + out);
        List<String> manual = Files.readAllLines(Path.of(System.getProperty("driftline.root"), "docs", "results.md"));
        for (String ending : List.of(".csv", ".innovations.csv", ".autocorrelation.csv", ".periodogram.csv")) {
            String row = manual.stream()
                    .filter(line -> line.startsWith("| `" + ending + "` |"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Pattern.compile("`(\\w+)`").matcher(row).results().map(column -> column.group(1)))
                    .containsExactlyElementsOf(
                            csv("series/s0.n" + ending).getFirst().keySet());
        }
    }

    @Test
    void aSeriesWithoutCoordinatesGivesNoVelocitiesAndHourlyEpochsHaveTimes() throws IOException {
        Network.mom(in.resolve("h.mom"), Simulation.of(NoiseModel.parse("white(variance=1)"), 100, 51_544, 0.125));
        assertThat(Network.fit(in, "out=" + out, "series=csv").errors()).isEmpty();
        assertThat(Network.visible(out)).containsOnlyKeys("results.jsonl", "summary.csv", "series/h.value.csv");
        assertThat(csv("series/h.value.csv").get(9)).containsEntry("date", "2000-01-02T03:00:00");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void hostileNamesStayText() throws IOException {
        List<String> codes =
                List.of("=1+1", "+x", "-x", "@%12%\\n", "../../../up", "</script><b>&", "a\",\"b", "x;=1", "NUL");
        List<String> files = List.of(
                "=cmd.tenv3",
                "-rf.tenv3",
                "..\\..\\up.tenv3",
                "two\nlines, \"quoted\".tenv3",
                "x".repeat(249) + ".tenv3",
                "x".repeat(248) + "y.tenv3",
                "<img src=x>.tenv3",
                "a.e.tenv3",
                "nul.tenv3");
        List<Object> arguments = new ArrayList<>(List.of("out=" + out, "series=csv", "report"));
        for (int i = 0; i < codes.size(); i++) {
            arguments.add(Network.station(in.resolve(files.get(i)), codes.get(i), i));
        }
        Run run = Network.fit(arguments.toArray());
        assertThat(run.errors()).isEmpty();

        assertThat(Network.visible(out.getParent()).keySet())
                .allMatch(name -> name.matches("out/(series/|report/)?\\w[\\w.~-]{1,99}"))
                .noneMatch(name -> name.contains("/nul."))
                .filteredOn(name -> name.endsWith(".e.csv"))
                .hasSameSizeAs(files);
        List<Map<String, String>> summary = csv("summary.csv");
        for (int i = 0; i < codes.size(); i++) {
            assertThat(summary.get(3 * i))
                    .containsEntry("station", (i < 4 ? "'" : "") + codes.get(i))
                    .containsEntry("file", in.resolve(files.get(i)).toString());
        }
        assertThat(features().findValuesAsText("station")).isEqualTo(codes);
        assertThat(out.resolve("velocities.geojson")).content().doesNotContain("<", ">", "&");
        assertThat(Files.readAllLines(out.resolve("velocities.gmt")).stream().skip(1))
                .hasSameSizeAs(codes)
                .allMatch(line -> line.matches("([\\d.E-]+ ){7}\\w[\\w-]*"));
    }

    @Test
    void namesakesGetFilesOfTheirOwnEvenWhereCaseIsIgnored() throws IOException {
        List<Path> inputs = List.of(
                Network.station(in.resolve("a/zimm.tenv3"), "ZIMM", 1),
                Network.station(in.resolve("b/zimm.tenv3"), "ZIMM", 2),
                Network.station(in.resolve("c/ZIMM.tenv3"), "ZIMM", 3),
                Network.station(in.resolve("c/ZIMM.txt"), "ZIMM", 4));
        Network.fit(
                inputs.get(0),
                inputs.get(0),
                inputs.get(1),
                in.resolve("c"),
                "out=" + out,
                "series=csv",
                "component=u");
        List<Map<String, String>> summary = csv("summary.csv");
        assertThat(summary)
                .map(row -> row.get("name").toLowerCase(Locale.ROOT))
                .hasSize(5)
                .doesNotHaveDuplicates();
        for (Map<String, String> row : summary) {
            List<Map<String, String>> rows = csv("series/" + row.get("name") + ".u.csv");
            assertThat(365.25 * (number(rows.get(1), "model") - number(rows.get(0), "model")))
                    .isCloseTo(number(row, "trend"), within(1e-9));
        }
    }

    /** The superuser may read any file, so these fail for other reasons. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void unreadableFilesAreReportedAndTriedAgain() throws IOException {
        Network.stations(in, 1);
        Path later = in.resolveSibling("later.tenv3");
        Files.createSymbolicLink(in.resolve("dangling.tenv3"), later);
        Files.createSymbolicLink(in.resolve("loop.tenv3"), in.resolve("loop.tenv3"));
        Run run = Network.fit(in, "out=" + out);
        assertThat(run.errors()).isNotEmpty();
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("dangling.tenv3: no such file or folder"),
                        line -> assertThat(line).contains("loop.tenv3: "));
        assertThat(List.of(run.counts().fitted(), run.counts().failed())).containsExactly(3L, 2L);

        Network.station(later, "LATE", 1);
        Run resumed = Network.fit(in, "out=" + out, "resume");
        assertThat(resumed.kept()).isEqualTo(1);
        assertThat(List.of(resumed.counts().fitted(), resumed.counts().failed()))
                .containsExactly(6L, 1L);
    }
}
