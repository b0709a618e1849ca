package io.driftline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands of a release still run, and give its fields and its numbers. */
class GoldenResultsTest {
    private static final String SHARED = "../../shared";

    static List<Arguments> transcripts() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (Release release : Release.all()) {
            List<String> output = new ArrayList<>();
            for (String line : release.lines("transcript.txt")) {
                if (line.startsWith("$ ")) {
                    output = new ArrayList<>();
                    commands.add(Arguments.of(release, line.substring(2), output));
                } else {
                    output.add(line);
                }
            }
        }
        return commands;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("transcripts")
    void aReleasedCommandGivesItsResult(Release release, String command, List<String> output) throws IOException {
        assumeTrue(
                !command.contains(SHARED) || Files.exists(Path.of(SHARED)) || "true".equals(System.getenv("CI")),
                "the reference data is absent");
        assertThat(Differences.between(output, Release.run(command)))
                .as("since %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a":{"b":1.5}}      | {"a":{}}             | absent
            {"a":1.5}            | {"a":"1.5"}          | line 1.a
            {"a":1.5}            | {"a":1.501}          | 1.501
            {"a":3}              | {"a":3.0}            | 3.0
            {"a":[1.5,2.5]}      | {"a":[1.5]}          | line 1.a
            {"a":[{"b":true}]}   | {"a":[{"b":false}]}  | a[0].b
            {"firstMjd":51544.0} | {"firstMjd":51544.5} | firstMjd
            {"warnings":["x"]}   | {"warnings":[{}]}    | warnings[]
            {"seconds":0.5}      | {}                   | absent
            mjd,model            | mjd,fit,model        | cell 2
            1.5,2.5              | 1.5                  | nothing
            exit 0               | exit 2               | cell 2
            """)
    void theComparisonFindsEachKindOfBreak(String released, String today, String named) throws IOException {
        assertThat(Differences.between(List.of(released), List.of(today)))
                .singleElement()
                .asString()
                .contains(named);
    }
}
