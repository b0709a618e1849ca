package io.driftline.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.formats.FileReading;
import io.driftline.internal.formats.StationFiles;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Series;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes and reads the tables of these tests. */
final class Tables {
    static final LocalDate START = LocalDate.of(2011, 1, 1);
    static final double START_MJD = 55_562;

    private Tables() {}

    /** Never the same twice, and with three decimals. */
    static double level(int row) {
        return (5000 + 13 * row + row * row % 11) / 1000.0;
    }

    static double[] levels(int count) {
        return IntStream.range(0, count).mapToDouble(Tables::level).toArray();
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining());
    }

    static String day(int row, String pattern) {
        return START.plusDays(row).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    static String day(int row) {
        return START.plusDays(row).toString();
    }

    static FileReading readAll(String text, TableHints hints) throws IOException {
        return StationFiles.readAll(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.txt", hints);
    }

    static List<Series> components(String text, TableHints hints) throws IOException {
        return StationFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t.txt", hints);
    }

    static Series read(String text, TableHints hints) throws IOException {
        return components(text, hints).getFirst();
    }

    static Series read(String text) throws IOException {
        return read(text, TableHints.NONE);
    }

    static TableHints naming(String... columns) {
        return TableHints.NONE.withValueColumns(List.of(columns));
    }

    static List<NoticeKind> kinds(Series series) {
        return series.notices().stream().map(Notice::kind).toList();
    }

    static void assertRefused(String text, TableHints hints, String cause, Advice advice) {
        assertThatThrownBy(() -> read(text, hints))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        ReadFailure.class,
                        refusal -> assertThat(refusal.advice()).contains(advice));
    }
}
