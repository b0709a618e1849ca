package io.driftline.internal.formats.tables;

import static io.driftline.internal.formats.tables.Tables.START;
import static io.driftline.internal.formats.tables.Tables.START_MJD;
import static io.driftline.internal.formats.tables.Tables.assertRefused;
import static io.driftline.internal.formats.tables.Tables.components;
import static io.driftline.internal.formats.tables.Tables.day;
import static io.driftline.internal.formats.tables.Tables.kinds;
import static io.driftline.internal.formats.tables.Tables.level;
import static io.driftline.internal.formats.tables.Tables.levels;
import static io.driftline.internal.formats.tables.Tables.naming;
import static io.driftline.internal.formats.tables.Tables.read;
import static io.driftline.internal.formats.tables.Tables.readAll;
import static io.driftline.internal.formats.tables.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.formats.StationReading;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

/** Each kind of layout, as it is usually written and as people change it. */
class LayoutsTest {
    private static final int ROWS = 420;
    private static final double MONTH = 30.4375;

    /** @param text with a bar between cells, and a tilde for a blank within one */
    record Kind(String name, String text, double firstMjd, double days, double millimetres) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Kind daily(String name, String above, IntFunction<String> row, double millimetres) {
        return new Kind(name, above + rows(ROWS, row), START_MJD, 1, millimetres);
    }

    private static Kind monthly(String name, String text) {
        return new Kind(name, text, START_MJD + 15.5, MONTH, 1);
    }

    private static String month(int row, String pattern) {
        return START.plusMonths(row).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    private static String sixHours(int row, String pattern) {
        return START.atStartOfDay().plusHours(6L * row).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }

    private static String months(int year) {
        return IntStream.range(0, 12).mapToObj(m -> "|" + level(12 * year + m)).collect(Collectors.joining());
    }

    static Stream<Arguments> layouts() {
        List<Kind> kinds = List.of(
                daily("separator at the end", "date|level\n", t -> day(t) + "|" + level(t) + "|", 1),
                daily("units row", "time|height\nUTC|meters\n", t -> day(t) + "T00:00:00Z|" + level(t), 1000),
                daily("unit in a long title", "date|water~level~(cm)\n", t -> day(t) + "|" + level(t), 10),
                daily(
                        "wide characters",
                        "date|level\uFF08cm\uFF09\n",
                        t -> day(t) + "|" + ("" + level(t)).replace('5', '\uFF15'),
                        10),
                daily(
                        "hour of a peak",
                        "index|date|level|hour\n",
                        t -> 3 * t + "|" + day(t) + "|" + level(t) + "|" + t * 7 % 24,
                        1),
                monthly(
                        "months by their first day",
                        "month|level\n" + rows(ROWS, t -> month(t, "y-MM-dd") + "|" + level(t))),
                daily("unit in the header", "# units: m\n", t -> day(t) + "|" + level(t), 1000),
                daily("untitled year, month, day", "", t -> day(t, "y|M|d") + "|" + level(t), 1),
                daily("untitled day, month, year", "", t -> day(t, "d|M|y") + "|" + level(t), 1),
                daily("named month", "", t -> day(t, "d|MMM|y") + "|" + level(t), 1),
                daily("day of year", "", t -> day(t, "y|D") + "|" + level(t), 1),
                daily("packed day of year", "", t -> day(t, "yDDD") + "|" + level(t), 1),
                daily("short titles", "yr|m|d|level\n", t -> day(t, "yy|M|d") + "|" + level(t), 1),
                daily("time told twice", "", t -> day(t, "y|M|d") + "|" + (55_562 + t) + "|" + level(t), 1),
                daily(
                        "GPS week and day",
                        "gps_week|dow|up\n",
                        t -> (11_318 + t) / 7 + "|" + (11_318 + t) % 7 + "|" + level(t),
                        1),
                daily("days since", "time~(days~since~2010-12-01)|x\n", t -> 31 + t + "|" + level(t), 1),
                daily("row names of R", "date|level_m\n", t -> t + 1 + "|" + day(t) + "|" + level(t), 1000),
                daily("untitled flags", "", t -> day(t) + "|" + level(t) + "|" + t % 3 + "|1", 1),
                daily(
                        "derived columns",
                        "date|trend|msl|upper_bound\n",
                        t -> day(t) + "|" + t / 8.0 + "|" + level(t) + "|" + t / 7.0,
                        1),
                daily(
                        "numbered list of columns",
                        "# column 1 date\n# column 2 sea level (m)\n",
                        t -> day(t) + "|" + level(t),
                        1000),
                daily(
                        "row of field types",
                        "agency|site_no|datetime|q|q_cd\n5s|15s|20d|14n|10s\n",
                        t -> "AB|0123|" + day(t) + "|" + level(t) + "|A",
                        1),
                new Kind(
                        "trailer",
                        "date|x\n" + rows(ROWS, t -> day(t) + "|" + level(t)) + "Mean|7.5\nEnd of 420 rows\n",
                        START_MJD,
                        1,
                        1),
                new Kind(
                        "untitled hours", rows(ROWS, t -> sixHours(t, "y|M|d|H") + "|" + level(t)), START_MJD, 0.25, 1),
                new Kind(
                        "date and clock",
                        rows(ROWS, t -> sixHours(t, "y/MM/dd|HH:mm") + "|" + level(t)),
                        START_MJD,
                        0.25,
                        1),
                new Kind("packed hours", rows(ROWS, t -> sixHours(t, "yMMddHH") + "|" + level(t)), START_MJD, 0.25, 1),
                new Kind(
                        "GPS week",
                        "gps_week|up\n" + rows(ROWS, t -> 1800 + t + "|" + level(t)),
                        44_244 + 7 * 1800 + 3.5,
                        7,
                        1),
                new Kind(
                        "firsts of months", rows(ROWS, t -> month(t, "dd/MM/y") + "|" + level(t)), START_MJD, MONTH, 1),
                monthly("year and month", rows(ROWS, t -> month(t, "y|M") + "|" + level(t))),
                monthly("month as a date", "month|x\n" + rows(ROWS, t -> month(t, "y-MM") + "|" + level(t))),
                monthly("packed month", "date|x\n" + rows(ROWS, t -> month(t, "yMM") + "|" + level(t))),
                monthly("month after a point", "date|x\n" + rows(ROWS, t -> month(t, "y.MM") + "|" + level(t))),
                monthly(
                        "months across",
                        "Year|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mean\n"
                                + rows(35, y -> 2011 + y + months(y) + "|0.5")),
                monthly(
                        "untitled months across",
                        "2011|2045\n" + rows(35, y -> 2011 + y + months(y)) + "-99.99\nAn index\n"));
        return kinds.stream()
                .flatMap(kind -> Stream.of(",", ";", "\t", "|", " ").map(separator -> Arguments.of(kind, separator)));
    }

    @ParameterizedTest(name = "{0}, split at \"{1}\"")
    @MethodSource("layouts")
    void eachGivesItsSeriesHoweverItIsChanged(Kind kind, String separator) throws IOException {
        String text = kind.text().replace("|", separator).replace('~', ' ');
        for (String changed : List.of(
                text,
                text.toUpperCase(Locale.ROOT),
                "Levels at the old pier in 2011\n\n" + text.replace("\n", "\n" + separator + "\n"),
                text.replaceAll("(20\\d\\d)-(\\d\\d)-(\\d\\d)(?![T)])", "$3.$2.$1"))) {
            Samples samples = read(changed).samples();
            assertThat(samples.firstMjd()).as(changed.substring(0, 200)).isCloseTo(kind.firstMjd(), within(1e-9));
            assertThat(samples.samplingDays()).isEqualTo(kind.days());
            assertThat(samples.values())
                    .as(changed.substring(0, 200))
                    .isEqualTo(Arrays.stream(levels(ROWS))
                            .map(level -> level * kind.millimetres())
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s,%s,%s", "%s %s %s", "%s %8s %8s"})
    void aColumnThatStartsLateIsSeen(String format) throws IOException {
        String text = "date,air,level\n".replace(",", format.contains(",") ? "," : " ")
                + rows(3000, t -> format.formatted(day(t), level(t % 50), t < 2500 ? "" : level(t - 2500)));
        assertRefused(text, TableHints.NONE, "2 'air', 3 'level'", Advice.NAME_VALUE_COLUMNS);
        Samples late = read(text, naming("level")).samples();
        assertThat(late.firstMjd()).isEqualTo(START_MJD + 2500);
        assertThat(late.values()).isEqualTo(levels(500));
    }

    @Test
    void damagedNumbersDoNotLeaveAnotherColumnAsTheValues() {
        assertRefused(
                "date,level,air\n" + rows(30, t -> day(t) + "," + level(t) + " m," + level(t)),
                TableHints.NONE,
                "2 'level', 3 'air'",
                Advice.NAME_VALUE_COLUMNS);
    }

    @Test
    void aShortRowWhoseCellsCannotBePlacedIsRefused() {
        assertThatThrownBy(() -> read(rows(40, t -> day(t) + (t == 20 ? "" : " 7.25") + " " + level(t)), naming("2")))
                .hasMessageContaining(":21: expected 3 cells but found 2");
    }

    @Test
    void starsThatRunTogetherLeaveTheSeasonsOutOfTheMonths() throws IOException {
        String text = "Year  Jan  Feb  Mar  Apr  May  Jun  Jul  Aug  Sep  Oct  Nov  Dec  DJF\n"
                + rows(6, y -> 2001 + y + "   11".repeat(13)) + "2007   21   22" + "*".repeat(50) + "   77\n";
        assertThat(read(text).samples().values()).hasSize(74).endsWith(11, 21, 22);
    }

    @Test
    void columnsAreCountedAsTheyAreSeenButTheClockStandsForTheValueAfterIt() throws IOException {
        String text = rows(40, t -> sixHours(t, "y-MM-dd HH:mm") + " " + level(t) + " " + -level(t));
        assertThat(read(text, naming("3")).samples().values()).isEqualTo(levels(40));
        assertThat(read(text, naming("2")).samples().values()).isEqualTo(levels(40));
        assertThat(read(text, naming("4")).samples().values()).startsWith(-level(0));
    }

    @Test
    void localTimesFollowTheirZone() throws IOException {
        Samples samples =
                read("datetime,tz_cd,q\n2020-11-01 00:00,EDT,1\n2020-11-01 01:00,EDT,2\n2020-11-01 01:00,EST,3\n")
                        .samples();
        assertThat(samples.values()).containsExactly(1, 2, 3);
        assertThat(samples.firstMjd()).isCloseTo(59_154 + 4 / 24.0, within(1e-9));
    }

    @Test
    void numbersThatMayCountOtherwiseArePointedOut() throws IOException {
        assertThat(kinds(read(rows(40, t -> 40_179 + t + " " + level(t))))).contains(NoticeKind.TIME_ASSUMED);
        String weeks = rows(300, t -> 1850 + t + " " + level(t));
        assertThat(kinds(read(weeks))).contains(NoticeKind.YEARS_ASSUMED);
        assertThat(read(weeks, TableHints.NONE.withTimeFormat(TimeNotation.GPSWEEK))
                        .samples()
                        .firstMjd())
                .isEqualTo(57_197.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"station", "well", "what"})
    void stationsAreSplitWhetherStackedOrInterleaved(String title) throws IOException {
        for (IntFunction<int[]> place :
                List.<IntFunction<int[]>>of(i -> new int[] {i / 30, i % 30}, i -> new int[] {i % 3, i / 3})) {
            String text = "date," + title + ",x\n"
                    + rows(
                            90,
                            i -> day(place.apply(i)[1]) + ",W" + place.apply(i)[0] + ","
                                    + level(place.apply(i)[0] + place.apply(i)[1]));
            List<StationReading> stations = readAll(text, TableHints.NONE).stations();
            assertThat(stations).extracting(StationReading::name).containsExactly("W0", "W1", "W2");
            assertThat(stations.getLast().series().getFirst().samples().values())
                    .isEqualTo(Arrays.copyOfRange(levels(32), 2, 32));
            assertThatThrownBy(() -> read(text)).hasMessageContaining("holds 3 stations");
        }
    }

    @Test
    void numberedStationsAreNeitherMergedNorTakenForHours() throws IOException {
        String text = rows(900, i -> day(i / 3, "y M d ") + (1 + i % 3) + " " + level(i));
        assertRefused(
                text, naming("5"), ":2: 600 of 900 rows have the epoch of an earlier row", Advice.NAME_STATION_COLUMN);
        assertThat(readAll(text, TableHints.NONE.withStationColumn("4")).stations())
                .extracting(StationReading::name)
                .containsExactly("1", "2", "3");
    }

    @Test
    void aSecondTableOfTheSameEpochsIsASeriesOfItsOwn() throws IOException {
        String text = "% air\n" + rows(30, t -> day(t) + " " + level(t)) + "% water\n"
                + rows(30, t -> day(t) + " " + -level(t));
        assertThat(readAll(text, TableHints.NONE).stations())
                .extracting(station -> station.name() + " "
                        + station.series().getFirst().samples().values()[0])
                .containsExactly("t-1 5.0", "t-2 -5.0");
    }

    @Test
    void aSecondTableOfAnotherShapeIsNotDropped() {
        assertThatThrownBy(() ->
                        read(rows(60, t -> day(t) + "," + level(t)) + "More\n" + rows(30, t -> day(t) + ",1,2,3")))
                .isInstanceOf(ReadFailure.class)
                .hasMessageContaining("t.txt:");
    }

    /** At 45° north and 90° east, X points west, and Y and Z lie halfway between up and south or north. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"date,X (m),Y (m),Z (m);", "date,X (m),Y (m),Z (m);2 3 4", "date,X,Y,Z;4 2 3"})
    void geocentricPositionsAreRotated(String titles, String named) throws IOException {
        String text = titles + "\n"
                + rows(
                        30,
                        t -> day(t) + "," + 0.001 * t + "," + (4_517_590.879 + 0.002 * t) + ","
                                + (4_487_348.409 + 0.003 * t));
        List<Series> enu = components(text, named == null ? TableHints.NONE : naming(named.split(" ", -1)));
        assertThat(enu).extracting(Series::component).containsExactly("e", "n", "u");
        assertThat(enu.stream()
                        .mapToDouble(series -> series.samples().values()[10])
                        .toArray())
                .containsExactly(new double[] {-10, 10 / Math.sqrt(2), 50 / Math.sqrt(2)}, within(1e-5));
        assertThat(enu.getFirst().site().orElseThrow().longitude()).isCloseTo(90, within(1e-9));
        assertThat(kinds(enu.getFirst())).contains(NoticeKind.GEOCENTRIC_ROTATED);
    }

    @Test
    void cartesianAxesInTheShapeOfANeuFileAreNotTakenForOne() throws IOException {
        String errors = " 0.002 0.001 0.002";
        String positions = rows(30, t -> 2011 + t / 4.0 + " " + 0.001 * t + " 4517590.879 4487348.409" + errors);
        assertThat(read(positions).samples().values()[10]).isCloseTo(-10, within(1e-5));
        String differences =
                "year dX dY dZ sX sY sZ\n" + rows(30, t -> 2011 + t / 4.0 + (" " + level(t)).repeat(3) + errors);
        assertThat(components(differences, TableHints.NONE))
                .extracting(Series::component)
                .containsExactly("x", "y", "z");
    }

    @Test
    void threeColumnsAreNotMislabelledInSilence() throws IOException {
        String rows = rows(30, t -> day(t) + "," + level(t) + "," + 2 * level(t) + "," + 4 * level(t));
        TableHints named = naming("2", "3", "4");
        assertThat(components("date,dX,dY,dZ\n" + rows, named))
                .extracting(Series::component)
                .containsExactly("x", "y", "z");
        assertThat(kinds(read("date,air,sea,soil\n" + rows, named))).contains(NoticeKind.COMPONENTS_DOUBTFUL);
        Series east = read("date,north,east,up\n" + rows, named);
        assertThat(east.samples().values()).startsWith(2 * level(0));
        assertThat(kinds(east)).contains(NoticeKind.COMPONENTS_BY_TITLE);
        String onMap =
                rows(30, t -> day(t) + "," + (500_000 + level(t)) + "," + (6_350_000 + level(t)) + "," + level(t));
        assertThat(components(onMap, named).getLast().samples().values()).isEqualTo(levels(30));
    }

    @Test
    void stationsThatFollowOneAnotherAreNotJoinedInSilence() throws IOException {
        String rows = rows(60, t -> (t < 30 ? "Brest," : "Newlyn,") + day(t) + "," + level(t));
        assertThat(kinds(read(rows))).contains(NoticeKind.LABELS_CHANGE);
        assertThat(kinds(read("name,date,level\n" + rows))).contains(NoticeKind.LABELS_CHANGE);
        assertThat(kinds(read(rows(60, t -> day(t) + "," + level(t) + (t < 30 ? ",A" : ",P")))))
                .doesNotContain(NoticeKind.LABELS_CHANGE);
    }

    @Test
    void aDoubtfulCommaAndAnUnknownVerticalAreMentioned() throws IOException {
        assertThat(kinds(read("date;level\n" + rows(30, t -> day(t) + ";7," + (100 + t)))))
                .contains(NoticeKind.DECIMAL_COMMA_ASSUMED);
        assertThat(kinds(read("date;level\n" + rows(30, t -> day(t) + ";7," + (90 + t)))))
                .doesNotContain(NoticeKind.DECIMAL_COMMA_ASSUMED);
        assertThat(kinds(components(
                                "date,north,east,down\n" + rows(30, t -> day(t) + ("," + level(t)).repeat(3)),
                                TableHints.NONE)
                        .getFirst()))
                .contains(NoticeKind.NO_VERTICAL);
    }
}
