package io.driftline.internal.requests;

import static org.assertj.core.api.Assertions.assertThat;

import io.driftline.internal.results.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No run loses a result. Timings are part of the stored lines, so equal lines show that nothing was fitted again. */
class SetAsideTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;
    private Run first;
    private Map<String, String> firstFiles;

    @BeforeEach
    void aNightsWork() throws IOException {
        in = Network.stations(folder.resolve("in"), 3);
        out = folder.resolve("out");
        first = fit(in, "series=csv", "report");
        firstFiles = Network.visible(out);
    }

    private Run fit(Object... words) {
        return Network.fit(
                Stream.concat(Stream.of(words), Stream.of("out=" + out)).toArray());
    }

    private void assertComesBack() throws IOException {
        Run back = fit(in, "series=csv", "report", "resume");
        assertThat(back.kept()).isEqualTo(3);
        assertThat(back.lines()).isEqualTo(first.lines());
        assertThat(Network.visible(out)).isEqualTo(firstFiles);
    }

    private Map<Path, String> everyFile(Path root) throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.toList()) {
                files.put(
                        path,
                        Files.getLastModifiedTime(path) + (Files.isRegularFile(path) ? Files.readString(path) : ""));
            }
        }
        return files;
    }

    private List<String> listedStations() throws IOException {
        return Files.readAllLines(out.resolve("summary.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1)[2])
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"threads=1", "resume", "prune", "add", "shard=1/2"})
    void aRunThatCanReadNothingTouchesNothing(String setting) throws IOException {
        Path nonsense = Files.writeString(folder.resolve("s0.txt"), "nonsense\n");
        Map<Path, String> before = everyFile(out);
        Run run = fit(folder.resolve("statoins"), nonsense, setting);
        assertThat(run.err()).contains("statoins: no such file");
        assertThat(run.notes()).singleElement().asString().contains("left as it is");
        assertThat(everyFile(out)).isEqualTo(before);
        Network.fit(nonsense, "out=" + folder.resolve("new"));
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void otherInputsAreSetAsideWholeAndComeBack() throws IOException {
        assertThat(fit(in.resolve("s1.tenv3"), "resume").folder().displaced()).isEqualTo(2);
        assertThat(listedStations()).containsExactly("ST1");
        assertThat(Network.visible(out).keySet()).noneMatch(name -> name.contains("s0"));
        assertComesBack();
    }

    @ParameterizedTest
    @ValueSource(strings = {"degree=2", "component=u", "from=2030-01-01", "component=value", "series=mom", "shard=1/1"})
    void whatOtherSettingsOrAFailedRefitDisplaceComesBack(String setting) throws IOException {
        assertThat(fit(in, setting).folder().displaced()).isEqualTo(3);
        assertComesBack();
    }

    @Test
    void theResultOfAnInputThatIsDamagedForAWhileOutlivesEvenPruning() throws IOException {
        String whole = Files.readString(in.resolve("s1.tenv3"));
        Files.writeString(in.resolve("s1.tenv3"), "<html>");
        assertThat(fit(in, "resume", "prune").errors()).hasSize(1);
        Files.writeString(in.resolve("s1.tenv3"), whole);
        assertComesBack();
    }

    @Test
    void theSameRunAgainSetsNothingAside() {
        assertThat(fit(in, "series=csv,mom", "report").folder().displaced()).isZero();
    }

    @Test
    void onlyPruningDeletes() throws IOException {
        fit(in.resolve("s0.tenv3"), "resume");
        assertThat(fit(in.resolve("s0.tenv3"), "resume", "prune").folder().pruned())
                .isEqualTo(2);
        assertThat(everyFile(out).values()).noneMatch(content -> content.contains("ST1"));
        assertThat(fit(in, "resume").kept()).isEqualTo(1);
    }

    @Test
    void aNetworkThatGrowsAStationAtATimeEndsAsOneRun() throws IOException {
        out = folder.resolve("grown");
        for (String file : List.of("s2", "s0", "typo", "s1", "s0")) {
            fit(in.resolve(file + ".tenv3"), "add", "series=csv", "report");
        }
        assertThat(Network.visible(out)).isEqualTo(firstFiles);
    }

    @Test
    void anAddedNamesakeDisplacesNothingAndAnotherSpellingIsNoNewStation() throws IOException {
        Path twin = Network.station(folder.resolve("more/S0.tenv3"), "TWIN", 9);
        assertThat(fit(twin, "add", "series=csv").folder().displaced()).isZero();
        fit(in.resolve("../in/s1.tenv3"), folder.resolve("more/../more/S0.tenv3"), "add");
        assertThat(listedStations()).containsExactlyInAnyOrder("ST0", "ST1", "ST2", "TWIN");
        assertThat(Files.readAllLines(out.resolve("results.jsonl"))).hasSize(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.csv", "series/s1.n.csv"})
    void whatSomebodyWroteIntoOurFilesIsKept(String file) throws IOException {
        Files.writeString(out.resolve(file), "checked by hand\n", StandardOpenOption.APPEND);
        fit(in, "resume");
        assertThat(Network.visible(out)).isEqualTo(firstFiles);
        assertThat(everyFile(out).values()).anyMatch(content -> content.contains("checked by hand"));
    }

    @Test
    void anotherBuildsResultsAreFittedAgainWithTheirFilesAndAreKept() throws IOException {
        Path receipt = out.resolve(".driftline/inputs/s1.jsonl");
        Files.writeString(receipt, Files.readString(receipt).replace(Build.CURRENT.checksum(), "0123456789ab"));
        Run run = fit(in, "resume");
        assertThat(run.kept()).isEqualTo(2);
        assertThat(run.folder().displaced()).isEqualTo(1);
        assertThat(Network.visible(out)).isEqualTo(firstFiles);
    }

    @Test
    void aSlipInTheCommandPrunesNothing() throws IOException {
        Run mistyped = fit(folder.resolve("statoins"), in.resolve("s0.tenv3"), "prune");
        assertThat(mistyped.notes()).anyMatch(note -> note.contains("statoins does not exist"));
        assertThat(fit(in.resolve("s0.tenv3"), "component=value", "prune")
                        .folder()
                        .pruned())
                .isZero();
        assertThat(Run.of(in, "method=midas", "smooth", "prune", "out=" + out)
                        .folder()
                        .pruned())
                .isZero();
        assertComesBack();
    }

    @Test
    void aFailedInputIsSparedUnderItsEarlierName() throws IOException {
        Path twin = Network.station(folder.resolve("more/S0.tenv3"), "TWIN", 9);
        fit(twin, "add");
        Files.writeString(twin, "<html>");
        fit(twin, in.resolve("s1.tenv3"), "prune");
        assertThat(everyFile(out).values()).anyMatch(content -> content.contains("TWIN"));
    }

    @Test
    void anAddedInputIsKnownFromAnyWorkingDirectory() throws IOException {
        Path receipt = out.resolve(".driftline/inputs/s1.jsonl");
        Files.writeString(
                receipt,
                Files.readString(receipt).replace(in.resolve("s1.tenv3").toString(), "s1.tenv3"));
        Network.station(in.resolve("s1.tenv3"), "NEW1", 9);
        fit(in.resolve("s1.tenv3"), "add");
        assertThat(listedStations()).containsExactly("ST0", "NEW1", "ST2");
    }
}
