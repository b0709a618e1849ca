package io.driftline.internal.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.results.folder.ResultFolder;
import io.driftline.internal.results.folder.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What later runs do to a folder of results. */
class ResultFolderTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void threeStations() throws IOException {
        in = Network.stations(folder.resolve("in"), 3);
        out = folder.resolve("out");
    }

    private Run fitTo(Path to, Object... options) {
        return Network.fit(
                Stream.concat(Stream.of(in, "out=" + to), Stream.of(options)).toArray());
    }

    private Run fit(Object... options) {
        Run run = fitTo(out, options);
        assertThat(run.errors()).isEmpty();
        return run;
    }

    private void isAsFromOneRun(Object... options) throws IOException {
        Path fresh = Files.createTempDirectory(folder, "fresh");
        fitTo(fresh, options);
        assertThat(Network.visible(out)).isNotEmpty().isEqualTo(Network.visible(fresh));
    }

    @Test
    void resumeRedoesOnlyWhatChangedAndGoesByContent() throws IOException {
        fit();
        List<String> before = Files.readAllLines(out.resolve("results.jsonl"));
        Path changed = in.resolve("s1.tenv3");
        FileTime time = Files.getLastModifiedTime(changed);
        Files.writeString(changed, Files.readString(changed).replace("ST1", "XY1"));
        Files.setLastModifiedTime(changed, time);
        Files.setLastModifiedTime(in.resolve("s0.tenv3"), FileTime.fromMillis(0));

        assertThat(fit("resume", "threads=1").kept()).isEqualTo(2);
        // The timings show that these were not fitted again.
        assertThat(Files.readAllLines(out.resolve("results.jsonl")))
                .containsAll(before.subList(0, 3))
                .containsAll(before.subList(6, 9));
        isAsFromOneRun();
    }

    @Test
    void otherSettingsOrNoResumeRedoAll() throws IOException {
        fit("degree=2", "offset=55050", "series=csv");
        assertThat(fit("offset=55050", "resume", "degree=2").kept()).isEqualTo(3);
        assertThat(fit("degree=2", "offset=55051", "resume").kept()).isZero();
        isAsFromOneRun("degree=2", "offset=55051");
        assertThat(fit("degree=2", "offset=55051").kept()).isZero();
    }

    @Test
    void theContentOfAFileThatAnOptionNamesIsASetting() throws IOException {
        Path load = Network.station(folder.resolve("load.tenv3"), "LOAD", 7);
        fit("regressor=" + load);
        assertThat(fit("regressor=" + load, "resume").kept()).isEqualTo(3);
        Network.station(load, "LOAD", 8);
        assertThat(fit("regressor=" + load, "resume").kept()).isZero();
    }

    @Test
    void resumeAddsTheFilesThatAreAskedForAndKeepsTheOthers() throws IOException {
        fit("series=csv");
        fit("resume", "report");
        isAsFromOneRun("series=csv", "report");
        assertThat(fit("resume").kept()).isEqualTo(3);
        isAsFromOneRun("series=csv", "report");
    }

    @Test
    void resumeMendsWhatIsMissingOrCutShort() throws IOException {
        fit("series=csv");
        Files.delete(out.resolve("summary.csv"));
        Files.delete(out.resolve("series/s0.n.csv"));
        Files.writeString(out.resolve("series/s1.u.csv"), "mjd");
        Path receipt = out.resolve(".driftline/inputs/s2.jsonl");
        String whole = Files.readString(receipt);
        Files.writeString(receipt, whole.substring(0, whole.length() - 9));
        assertThat(fit("series=csv", "resume").kept()).isZero();
        isAsFromOneRun("series=csv");
    }

    @Test
    void aLaterRunSetsAsideOurStaleFilesAndNoOthers() throws IOException {
        fit("series=csv,mom", "report");
        Path notes = Files.writeString(out.resolve("series/s2.notes.csv"), "mine");
        Path outside = Files.writeString(folder.resolve("outside"), "mine");
        Path receipt = out.resolve(".driftline/inputs/s2.jsonl");
        Files.writeString(receipt, Files.readString(receipt).replace("\"files\":{", "\"files\":{\"../outside\":4,"));
        Files.delete(in.resolve("s2.tenv3"));

        assertThat(fit("series=csv", "component=u"))
                .satisfies(run -> assertThat(run.folder().displaced()).isEqualTo(3));
        assertThat(List.of(notes, outside)).allSatisfy(file -> assertThat(file).hasContent("mine"));
        Files.delete(notes);
        isAsFromOneRun("series=csv", "component=u");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "series/s1.n.csv", "report/s2.html"})
    void aFileThatIsNotOursIsNeverReplaced(String name) throws IOException {
        fit();
        Files.createDirectories(out.resolve(name).getParent());
        Path mine = Files.writeString(out.resolve(name), "mine");
        Map<String, String> before = Network.visible(out);
        Run run = fitTo(out, "series=csv", "report");
        assertThat(run.errors()).isNotEmpty();
        assertThat(run.err()).contains(mine + " is in the way");
        assertThat(Network.visible(out)).containsAllEntriesOf(before);
        assertThat(out.resolve(".driftline/tmp")).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void outputsAndInputsNeverMix() throws IOException {
        fit("series=mom");
        Path link = Files.createSymbolicLink(folder.resolve("link"), out.resolve("series/s0.e.mom"));
        for (Path input : List.of(out, out.resolve("series"), out.resolve("summary.csv"), link)) {
            assertThatThrownBy(() -> Network.fit(input, "out=" + in.resolve("../out")))
                    .isInstanceOf(WrongSetting.class)
                    .hasMessageContaining(input + " is an input");
        }
        assertThat(Network.fit(in.resolve("s0.tenv3"), "out=" + in.resolve("results"))
                        .errors())
                .isEmpty();
        assertThat(fitTo(in.resolve("results")).lines()).hasSize(9);
        assertThat(Network.fit(in.resolve("s0.tenv3"), "out=" + in).errors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void joinedShardsAreOneRun(boolean shareTheFolder) throws IOException {
        Network.station(in.resolve("S1.txt"), "TWIN", 9);
        for (int i = 1; i <= 5; i++) {
            Path part = shareTheFolder ? out : folder.resolve("part" + i);
            assertThat(fitTo(part, "series=csv", "report", "shard=" + i + "/5").lines())
                    .hasSize(i == 5 ? 0 : 3);
            try (Stream<Path> files = Files.walk(part)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = out.resolve(part.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        assertThat(out.resolve("results-2-of-5.jsonl")).content().hasLineCount(3);
        assertThat(fit("resume").kept()).isEqualTo(4);
        isAsFromOneRun("series=csv", "report");
    }

    @Test
    void shardsNeedNoFolder() throws IOException {
        assertThat(Network.fit(in, "shard=1/2", "component=e").json())
                .map(result -> result.get("station").asText())
                .containsExactly("ST0", "ST2");
    }

    @Test
    void onlyDifferentShardsRunAtOnce() throws IOException {
        try (var _ = new ResultFolder(out, new Shard(1, 2), _ -> {})) {
            assertThat(fitTo(out).err()).contains("in use by another run");
            assertThat(fitTo(out, "shard=1/2").err()).contains("in use by another run");
            fit("shard=2/2");
        }
        assertThat(fit("resume").kept()).isEqualTo(1);
    }

    @Test
    void aLaterFormatIsLeftAlone() throws IOException {
        fit();
        Map<String, String> before = Network.visible(out);
        Files.writeString(out.resolve(".driftline/format"), "2\n");
        assertThat(fitTo(out, "degree=0").err()).contains("format of a later release");
        assertThat(Network.visible(out)).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "resume, out DIR",
        "add, out DIR",
        "prune, out DIR",
        "shard=0/2, I from 1 to N",
        "shard=3/2, I from 1 to N",
        "shard=2, I from 1 to N",
        "series=xls, csv",
        "out=, not a folder"
    })
    void wrongUsageSaysWhy(String option, String cause) {
        assertThatThrownBy(() -> Network.fit(in, option))
                .isInstanceOf(WrongSetting.class)
                .hasMessageContaining(cause);
    }
}
