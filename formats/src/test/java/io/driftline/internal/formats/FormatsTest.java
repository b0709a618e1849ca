package io.driftline.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.formats.Specimens.Specimen;
import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.formats.text.ReadFailure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    static List<Specimen> daily() {
        return Specimens.all();
    }

    static Stream<Specimen> all() {
        return Stream.concat(daily().stream(), Stream.of(Specimens.psmsl()));
    }

    private static ReadFile read(byte[] bytes) throws IOException {
        return ReadFile.read(new ByteArrayInputStream(bytes), "ABCD.txt", TableHints.NONE);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @MethodSource("daily")
    void everyFormatGivesTheSameStation(Specimen specimen) throws IOException {
        ReadFile station = specimen.read(specimen.text());
        assertThat(station.name()).isEqualTo("ABCD");
        assertThat(station.components()).hasSize(specimen.components());
        for (int c = 0; c < specimen.components(); c++) {
            ReadSeries series = station.components().get(c);
            assertThat(series.firstMjd()).isEqualTo(Specimens.FIRST_DAY + 0.5);
            assertThat(series.samplingDays()).isEqualTo(1);
            assertThat(series.epochs()).isEqualTo(Specimens.DAYS);
            for (int day = 0; day < Specimens.DAYS; day++) {
                assertThat(series.values()[day]).isCloseTo(Specimens.millimetres(c, day), within(1e-4));
            }
            if (specimen.components() == 3) {
                assertThat(series.data().samples().sigmas()[3]).isCloseTo(c + 1, within(1e-9));
            }
            series.data()
                    .site()
                    .ifPresent(place -> assertThat(new double[] {place.latitude(), place.longitude()})
                            .containsExactly(new double[] {0, 90}, within(1e-9)));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void howAFileWasSavedDoesNotMatter(Specimen specimen) throws IOException {
        String text = specimen.text();
        double[] clean = specimen.read(text).components().getLast().values();
        for (byte[] saved : List.of(
                gzip(text.getBytes(StandardCharsets.UTF_8)),
                gzip(("\uFEFF" + text).getBytes(StandardCharsets.UTF_16BE)),
                ("\uFEFF" + text.replace("\n", "\r\n\r\n")).getBytes(StandardCharsets.UTF_16LE),
                ("Positions of Zürich\n" + text.strip()).getBytes(StandardCharsets.ISO_8859_1),
                (text + text).getBytes(StandardCharsets.UTF_8))) {
            assertThat(read(saved).components().getLast().values()).isEqualTo(clean);
        }
    }

    /** Whatever is not refused must agree with the clean file wherever it has a value, or carry a new warning. */
    @ParameterizedTest
    @MethodSource("all")
    @Timeout(120)
    void damageIsRefusedOrHarmlessOrPointedOut(Specimen specimen) throws IOException {
        ReadFile clean = specimen.read(specimen.text());
        int refused = 0;
        for (int seed = 0; seed < 200; seed++) {
            String damaged = damaged(specimen.text(), new SplittableRandom(seed));
            try {
                ReadFile station = specimen.read(damaged);
                boolean warned = !clean.components()
                        .getFirst()
                        .warnings()
                        .containsAll(station.components().getFirst().warnings());
                assertThat(warned || agrees(station, clean))
                        .as("seed %d:%n%s", seed, damaged)
                        .isTrue();
            } catch (ReadFailure refusal) {
                assertThat(refusal.getMessage()).matches("(?s)ABCD.txt:[1-9]\\d*: .{10,}");
                refused++;
            }
        }
        assertThat(refused).isBetween(20, 180);
    }

    /** Up to a constant, since some formats count from their first row. */
    private static boolean agrees(ReadFile station, ReadFile clean) {
        return station.components().size() == clean.components().size()
                && IntStream.range(0, clean.components().size()).allMatch(c -> {
                    ReadSeries series = station.components().get(c);
                    ReadSeries truth = clean.components().get(c);
                    int shift = (int) Math.round((series.firstMjd() - truth.firstMjd()) / truth.samplingDays());
                    DoubleSummaryStatistics errors = IntStream.range(0, series.epochs())
                            .filter(t -> !Double.isNaN(series.values()[t]))
                            .mapToDouble(t -> series.values()[t] - truth.values()[t + shift])
                            .summaryStatistics();
                    return series.samplingDays() == truth.samplingDays() && errors.getMax() - errors.getMin() < 1e-4;
                });
    }

    private static String damaged(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(lines.size());
        int row = lines.size() - 1 - random.nextInt(Specimens.DAYS - 1);
        String line = lines.get(row);
        List<String> fields = new ArrayList<>(List.of(line.strip().split("(?<=[^ ,;\t])(?=[ ,;\t])", -1)));
        switch (random.nextInt(7)) {
            case 0 -> {
                return text.substring(0, random.nextInt(text.length() / 2, text.length()));
            }
            case 1 -> Collections.swap(lines, row, lines.size() - 1 - random.nextInt(Specimens.DAYS - 1));
            case 2 -> lines.add(row, lines.get(at));
            case 3 ->
                lines.set(
                        row,
                        new StringBuilder(line)
                                .insert(random.nextInt(line.length()), "x?\0é\"".charAt(random.nextInt(5)))
                                .toString());
            case 4 ->
                lines.set(
                        at,
                        random.ints(30, 1, 500).mapToObj(Character::toString).collect(Collectors.joining()));
            case 5 -> {
                fields.remove(random.nextInt(fields.size()));
                lines.set(row, String.join("", fields));
            }
            default -> {
                fields.add(1, fields.get(1 + random.nextInt(fields.size() - 1)));
                lines.set(row, String.join("", fields));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "\n", "# comment\n", "50000 1\n"})
    void aGzipBombIsRefusedBeforeItIsUnpacked(String filling) throws IOException {
        var members = new ByteArrayOutputStream();
        members.write(gzip("# sampling period 1\n".getBytes(StandardCharsets.UTF_8)));
        byte[] megabyte = gzip(filling.repeat((1 << 20) / filling.length()).getBytes(StandardCharsets.UTF_8));
        for (int i = 0; i < 2000; i++) {
            members.write(megabyte);
        }
        var bomb = new ByteArrayInputStream(members.toByteArray());
        assertThatThrownBy(() -> ReadFile.read(bomb, "bomb", TableHints.NONE))
                .isInstanceOf(ReadFailure.class)
                .hasMessageContaining("limit of");
        assertThat(bomb.available()).isGreaterThan(members.size() * 9 / 10);
    }

    @Test
    void aBrokenArchiveSaysSo() throws IOException {
        byte[] whole = gzip(daily().getFirst().text().getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 40)))
                .isInstanceOf(ReadFailure.class)
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("save it as CSV");
    }

    @Test
    void psmslRowsThatNeedAttentionAreLeftOut() throws IOException {
        ReadSeries series = read(" 1990;7000;N;000\n 1991;7001;N;001\n 1992;-99999;N;000\n 1993;7003;Y;010\n"
                        .getBytes(StandardCharsets.UTF_8))
                .component("value");
        assertThat(series.values()).containsExactly(7000, Double.NaN, Double.NaN, 7003);
        assertThat(series.warnings())
                .hasSize(3)
                .anyMatch(warning -> warning.contains("line 2") && warning.contains("attention"));
    }
}
