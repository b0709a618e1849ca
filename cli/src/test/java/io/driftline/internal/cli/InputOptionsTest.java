package io.driftline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aTableComesThroughStandardInput() throws IOException {
        String table = "n;when;a;b\n"
                + IntStream.range(0, 12)
                        .mapToObj(t -> t + ";" + (t + 1) + "/02/2020;7;" + t + "," + t * t % 7 + "\n")
                        .collect(Collectors.joining());
        InputStream original = System.in;
        try {
            System.setIn(new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)));
            JsonNode result = Network.fit("-", "--json", "--time-column=when", "--value-column=4", "--time-format=dmy")
                    .json()
                    .getFirst();
            assertThat(result.get("station").asText()).isEqualTo("stdin");
            assertThat(result.get("trend").get("value").asDouble()).isCloseTo(365.25, withinPercentage(3));
        } finally {
            System.setIn(original);
        }
    }

    @Test
    void listedAndFoundOffsetsAndOtherTermsReachTheResultAndTheMom() throws IOException {
        Path file = folder.resolve("ABCD_u.mom");
        Run.of(
                "simulate",
                "--noise=white(variance=1)",
                "--epochs=900",
                "--offset=2000-06-01:9",
                "--offset=2001-09-01:-9",
                "--out",
                file);
        Files.writeString(file, Files.readString(file).replaceAll("# offset.*\n", ""));
        Path steps =
                Files.writeString(folder.resolve("steps"), "ABCD 00JUN01 2 100 50.2 6.1 id\nWXYZ 00JUL01 1 Antenna\n");
        Path out = folder.resolve("out");
        JsonNode result = Network.fit(
                        file,
                        "--json",
                        "--steps",
                        steps,
                        "--find-offsets",
                        "--postseismic=log,30",
                        "--break=2001-01-01",
                        "--series=mom",
                        "--out",
                        out)
                .json()
                .getFirst();
        assertThat(result.get("offsets").findValuesAsText("source")).containsExactly("steps", "found");
        assertThat(result.at("/offsets/0/cause").asText()).isEqualTo("earthquake M6.1 at 50 km");
        assertThat(result.at("/offsets/1/mjd").asDouble()).isEqualTo(52_153);
        assertThat(result.at("/offsets/1/evidence").asDouble()).isGreaterThan(100);
        assertThat(result.at("/transients/0/days").asDouble()).isEqualTo(30);
        assertThat(Network.fit(out.resolve("series/ABCD_u.value.mom"), "--json")
                        .json()
                        .getFirst()
                        .get("parameters"))
                .isEqualTo(result.get("parameters"));
    }

    @ParameterizedTest
    @CsvSource({
        "--postseismic=log, needs --steps",
        "--steps=absent, no such file",
        "'--value-column=a,b', or three",
        "-, only once"
    })
    void wrongUsageSaysWhy(String option, String cause) {
        Run run = Run.of("fit", "-", option);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
