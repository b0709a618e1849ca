package io.driftline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.results.folder.Receipt;
import io.driftline.internal.results.folder.ResultFolder;
import io.driftline.internal.results.folder.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result folder that a release wrote opens whole. */
class StoredFolderTest {
    @TempDir
    Path copy;

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }

    private Path copyFolderOf(Release release) throws IOException {
        Path stored = release.folder().resolve("folder");
        for (Path file : files(stored)) {
            Files.createDirectories(copy.resolve(file).getParent());
            Files.copy(stored.resolve(file), copy.resolve(file));
        }
        return stored;
    }

    private void assertOpensWhole() throws IOException {
        List<String> results = new ArrayList<>();
        List<Path> claimed = new ArrayList<>();
        try (var folder = new ResultFolder(copy, Shard.WHOLE, _ -> {})) {
            for (String name : List.of("AAAA", "broken", "gauge")) {
                Receipt receipt = folder.receipt(name);
                assertThat(folder.isIntact(receipt)).as(name).isTrue();
                results.addAll(receipt.results());
                receipt.files().keySet().forEach(file -> claimed.add(Path.of(file)));
            }
            assertThat(folder.receipt("AAAA").position()).hasSize(2);
        }
        assertThat(results).isEqualTo(Files.readAllLines(copy.resolve("results.jsonl")));
        assertThat(files(copy))
                .filteredOn(file -> file.startsWith("series") || file.startsWith("report"))
                .containsExactlyInAnyOrderElementsOf(claimed);
    }

    @ParameterizedTest
    @MethodSource("io.driftline.compatibility.Release#all")
    void everyResultAndFileIsFound(Release release) throws IOException {
        copyFolderOf(release);
        assertOpensWhole();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"files\"", "\"results\"", "\"position\""})
    void aFieldThatIsNoLongerReadIsNoticed(String field) throws IOException {
        copyFolderOf(Release.all().getFirst());
        Path receipt = copy.resolve(".driftline/inputs/aaaa.jsonl");
        Files.writeString(receipt, Files.readString(receipt).replace(field, "\"other\""));
        assertThatThrownBy(this::assertOpensWhole).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @MethodSource("io.driftline.compatibility.Release#all")
    void aResumedRunEndsWithEveryFileColumnAndNumber(Release release) throws IOException {
        Path stored = copyFolderOf(release);
        assertThat(Release.run(
                        release.lines("folder-command.txt").getFirst(),
                        "--series=csv,mom",
                        "--smooth",
                        "--report",
                        "--resume",
                        "--out",
                        copy.toString()))
                .endsWith("exit 1");
        assertOpensWhole();
        for (Path file : files(stored)) {
            assertThat(copy.resolve(file)).exists();
            if (!file.startsWith(".driftline") && file.toString().matches(".*\\.(jsonl|csv|mom|gmt)")) {
                assertThat(Differences.between(
                                Files.readAllLines(stored.resolve(file)), Files.readAllLines(copy.resolve(file))))
                        .as("%s", file)
                        .isEmpty();
            }
        }
    }
}
