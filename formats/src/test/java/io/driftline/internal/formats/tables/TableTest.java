package io.driftline.internal.formats.tables;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.internal.formats.ReadFile;
import io.driftline.internal.formats.ReadSeries;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.text.Dates;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables of these tests a bar stands for the end of a line. */
class TableTest {
    private static ReadSeries read(String text, TableHints layout) throws IOException {
        return ReadFile.read(
                        new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)),
                        "t.csv",
                        layout)
                .components()
                .getFirst();
    }

    private static ReadSeries read(String text) throws IOException {
        return read(text, TableHints.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,level|2020-03-12,1.5|2020-03-13,-2|2020-03-15,1234.25|",
                "2020-03-12 1.5|2020-03-13 -2|2020-03-15 1234.25|",
                "2020-03-12 1,5|2020-03-13 -2|2020-03-15 1234,25|",
                "sep=;|Pegel 2020;;|;;|Datum;Höhe;|12.03.2020;1,5;|13.03.2020;-2;|14.03.2020;;|;;|15.03.2020;1.234,25;|",
                "\"\",\"date\",\"x\"|\"1\",\"3/12/2020\",\"1.5\"|\"2\",\"3/13/2020\",-2|3,3/14/2020,NA|4,3/15/2020,\"1,234.25\"|",
                "x\tdate|1234.25\t15-Mar-2020|1.5\t12-Mar-2020|-2\t13-Mar-2020|-9999\t14-Mar-2020|7\t13-Mar-2020|",
                "date time x|2020-03-12 00:00:00 1.5|2020-03-13 00:00:00 -2|2020-03-15 00:00:00 1234.25|",
                "date,time,x|2020/03/12,12:00 AM,1.5|2020/03/13,12:00 AM,-2|2020/03/15,12:00 AM,1234.25|",
                "t,x|2020-03-12T01:00+01:00,1.5|2020-03-13T00:00Z,-2|2020-03-14T19:00:00.0-05:00,1234.25|",
                "year,month,day,x|2020,3,12,1.5|2020,3,13,-2|2020,3,15,1234.25|",
                "year,doy,x|2020,72,1.5|2020,73,-2|2020,75,1234.25|",
                "20200312 1.5|20200313 -2|20200315 1234.25|",
                "mjd,x,flag|58920,1.5,0|58921,-2,0|58923,1234.25,1|",
                "jd,x|2458920.5,1.5|2458921.5,-2|2458923.5,1234.25|",
                "time (s),x|1583971200,1.5|1584057600,-2|1584230400,1234.25|",
                "# date, x|\"Mar 12, 2020\",1.5|\"March 13, 2020\",-2|\"Mar 15, 2020\",1234.25|",
                "date,x|,m|2020-03-12,0.0015|2020-03-13,-0.002|2020-03-15,1.23425|"
            })
    void everyDialectGivesTheSameSeries(String text) throws IOException {
        ReadSeries series = read(text);
        assertThat(series.firstMjd()).isCloseTo(58_920, within(1e-9));
        assertThat(series.samplingDays()).isEqualTo(1);
        assertThat(series.values()).containsExactly(1.5, -2, NaN, 1234.25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "date,x|03/04/2020,1|03/05/2020,2|@2@say which comes first",
                "date,x|43831,1|43832,2|@2@say how it is counted",
                "date\tx|2020-01-01\t1,234|2020-01-02\t2,345|@2@may be a decimal mark",
                "date,a,b|2020-01-01,1,2|2020-01-02,1,2|@2@the values: 2 'a', 3 'b'",
                "a,b|1,2|2,3|@2@name the column of times",
                "date,x|2020-01-01,1|2020-01-02,1,5|2020-01-03,1|@3@expected 2 cells",
                "date,x|2020-01-01,1|2020-02-30,1|2020-01-03,1|@3@2020-02-30",
                "date;x|2020-01-01;1,5|2020-01-02;1.234|2020-01-03;2,5|@3@decimal comma",
                "site,date,x|A,2020-01-01,1|B,2020-01-01,1|@3@station 'B'",
                "t,x|2020-01-01T00:00:00,1|2020-01-01T00:00:01,1|2020-01-01T00:00:02,1|2021-01-01T00:00:03,1|@5@limit of 10 million"
            })
    void whatIsAmbiguousOrWrongNamesItsLineAndRemedy(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(ReadFailure.class)
                .hasMessageContaining("t.csv:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void theLayoutSettlesWhatIsAmbiguous() throws IOException {
        TableHints layout = TableHints.NONE;
        String dates = "date,x|03/04/2020,1|03/05/2020,2|03/06/2020,2|";
        assertThat(read(dates, layout.withTimeFormat(TimeNotation.MDY)).samplingDays())
                .isEqualTo(1);
        assertThat(read(dates, layout.withTimeFormat(TimeNotation.DMY)).samplingDays())
                .isEqualTo(30.4375);
        assertThat(read("date,x|43831,1|43832,2|", layout.withTimeFormat(TimeNotation.EXCEL))
                        .firstMjd())
                .isEqualTo(Dates.fromIso("2020-01-01"));
        String commas = "date\tx|2020-01-01\t1,234|2020-01-02\t2,345|";
        assertThat(read(commas, layout.withDecimalComma(true)).values()).containsExactly(1.234, 2.345);
        assertThat(read(commas, layout.withDecimalComma(false)).values()).containsExactly(1234, 2345);
        assertThat(read(
                                "a,b,Level [cm]|7,1,2|7,2,3|",
                                layout.withTimeColumn("2").withValueColumns(List.of("LEVEL")))
                        .values())
                .containsExactly(20, 30);
    }

    static Stream<Arguments> samplings() {
        LocalDateTime start = LocalDateTime.of(1999, 1, 1, 0, 0);
        return Stream.of(
                sampling(0.02 / 86_400, t -> start.plusNanos(20_000_000L * t).toString()),
                sampling(
                        100.05 / 86_400,
                        t -> start.plusNanos(100_050_000_000L * t).toString()),
                sampling(1 / 24.0, t -> String.format(Locale.ROOT, "%.6f", 1999 + t / 24.0 / 365)),
                sampling(
                        1,
                        t -> String.format(
                                Locale.ROOT,
                                "%.4f",
                                start.plusDays(t).getYear()
                                        + (start.plusDays(t).getDayOfYear() - 0.5)
                                                / start.plusDays(t)
                                                        .toLocalDate()
                                                        .lengthOfYear())),
                sampling(7, t -> String.format(Locale.ROOT, "%.4f", 1999 + 7 * t / 365.25)),
                sampling(30, t -> start.plusDays(30L * t).toLocalDate().toString()),
                sampling(30.4375, t -> YearMonth.of(1900, 1).plusMonths(t).toString()),
                sampling(30.4375, t -> String.format(Locale.ROOT, "%.3f", 1900 + (t + 0.5) / 12)),
                sampling(365.25, t -> Integer.toString(1400 + t)));
    }

    private static Arguments sampling(double days, IntFunction<String> time) {
        return Arguments.of(
                days,
                "year,x|"
                        + IntStream.range(0, 800)
                                .filter(t -> t % 7 != 3)
                                .mapToObj(t -> time.apply(t) + "," + t + "|")
                                .collect(Collectors.joining()));
    }

    @ParameterizedTest(name = "{0} days")
    @MethodSource("samplings")
    void anySamplingIsFound(double days, String text) throws IOException {
        ReadSeries series = read(text);
        assertThat(series.samplingDays()).isCloseTo(days, withinPercentage(1e-6));
        assertThat(series.values())
                .isEqualTo(IntStream.range(0, 800)
                        .mapToDouble(t -> t % 7 == 3 ? NaN : t)
                        .toArray());
        assertThat(series.warnings()).noneMatch(warning -> warning.contains("off the grid"));
    }

    @Test
    void theMachinesLocaleAndZoneDoNotMatter() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            ReadSeries series = read("TIME,INDEX,X|12 APRIL 2020 06:00,1,1.5|13 april 2020 06:00,2,2|");
            assertThat(series.firstMjd()).isEqualTo(58_951.25);
            assertThat(series.values()).containsExactly(1.5, 2);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }
}
