package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of times that are plain numbers, by what its title and their size say that they count. */
final class CountedTimes {
    private static final double JD_OF_MJD_0 = 2_400_000.5;
    private static final double UNIX_START = 40_587;
    private static final double EXCEL_START = 15_018;
    private static final double GPS_START = 44_244;

    /** As a spreadsheet's day this lies in 2035, so larger ones of five digits are MJDs. */
    private static final double BEYOND_EXCEL = 49_400;

    /** Later whole numbers are as likely to be GPS weeks as years. */
    private static final double LAST_LIKELY_YEAR = 2040;

    private static final Pattern SINCE =
            Pattern.compile("(?i)(day|hour|minute|second)s?[ _]since[ _](\\d[-\\d]+(?:[ T]\\d[\\d:.]+)?)");
    private static final Map<String, Double> PER_DAY =
            Map.of("day", 1.0, "hour", 24.0, "minute", 1440.0, "second", Dates.SECONDS_PER_DAY);

    private final Columns columns;
    private final Column column;

    CountedTimes(Columns columns, Column column) {
        this.columns = columns;
        this.column = column;
    }

    static boolean isGpsWeek(Column column) {
        return column.title().is("g(p|ns)s ?(week|wk|w)( (no|number))?|wwww")
                || (column.title().is("week|wk") && column.isWholeWithin(300, 4000));
    }

    /** Whether its numbers are dates without separators, such as 202003, 2020072, 20200312 or 2020031206. */
    static boolean isPacked(Column column) {
        if (!column.isWhole() || column.greatest() < 170_000) {
            return false;
        }
        // A few may be mistyped, but any other count would fail far more often.
        long others = Arrays.stream(column.numbers())
                .filter(number -> Double.isNaN(unpacked(number)))
                .count();
        return others <= column.numbers().length / 50
                || (Numbers.exact(column.least()).length() == 8 && column.mostly(DateText::isDate));
    }

    private static double unpacked(double number) {
        String digits = Long.toString((long) number);
        if (digits.length() < 6 || digits.length() > 14 || !TimeColumn.isYear(part(digits, 0, 4))) {
            return Double.NaN;
        }
        double year = part(digits, 0, 4);
        return switch (digits.length()) {
            case 6 -> Dates.midMonth(year, part(digits, 4, 6));
            case 7 -> DateParts.dayOfYear(year, part(digits, 4, 7) > 0 ? part(digits, 4, 7) : Double.NaN);
            case 8, 10, 12, 14 ->
                DateText.compact(digits.substring(0, 8))
                        + DateText.clock((digits + "000000").substring(8, 14).replaceAll("(..)(?=.)", "$1:"));
            default -> Double.NaN;
        };
    }

    private static double part(String digits, int from, int to) {
        return Numbers.parse(digits, from, to);
    }

    Times read(Optional<TimeNotation> stated) throws ReadFailure {
        if (stated.isPresent()) {
            return as(stated.get());
        }
        Title title = column.title();
        Matcher since = SINCE.matcher(title.text());
        if (since.find()) {
            double perDay = PER_DAY.getOrDefault(since.group(1).toLowerCase(Locale.ROOT), 1.0);
            double start = DateText.mjd(since.group(2), TimeNotation.YMD);
            return Times.of(column, since.group(), count -> start + count / perDay);
        }
        String example = column.example();
        double number = columns.dialect().number(example);
        String says = title.name() + " " + title.unit().toLowerCase(Locale.ROOT);
        if (isPacked(column)) {
            return Times.of(column, "date", CountedTimes::unpacked);
        }
        if (says.contains("mjd") && number < 2e6) {
            return as(TimeNotation.MJD);
        }
        if (isGpsWeek(column)) {
            return as(TimeNotation.GPSWEEK);
        }
        if (TimeColumn.isYear(number) || (says.matches(".*\\b(year|yr|yy)\\b.*") && !says.contains("day"))) {
            return years(!title.hasWord("year|yr|yyyy"));
        }
        if (number > 2.3e6 && number < 2.6e6) {
            return as(TimeNotation.JD);
        }
        if (says.matches(".*\\b(s|sec|seconds|unix)\\b.*")) {
            return as(TimeNotation.UNIX);
        }
        // Under such a title a spreadsheet's day numbers are as likely as MJDs, and lie 41 years from them.
        if (Math.abs(number) >= TimeColumn.BEYOND_MJD
                || title.is("date|datum")
                || !title.unit().matches("|d|days?")) {
            throw columns.error(0, "a time such as " + Line.quote(example) + " can be counted in several ways")
                    .advising(Advice.STATE_TIME_COUNT);
        }
        return column.isUntitled() && column.greatest() > BEYOND_EXCEL
                ? as(TimeNotation.MJD)
                : Times.of(column, "MJD", mjd -> mjd, NoticeKind.TIME_ASSUMED.with(example));
    }

    private Times as(TimeNotation notation) {
        return switch (notation) {
            case JD -> Times.of(column, "Julian Date", days -> days - JD_OF_MJD_0);
            case UNIX -> Times.of(column, "Unix time", seconds -> seconds / Dates.SECONDS_PER_DAY + UNIX_START);
            case EXCEL -> Times.of(column, "spreadsheet day", days -> days + EXCEL_START);
            case GPSWEEK -> gpsWeeks();
            case YEAR -> years(false);
            case MJD -> Times.of(column, "MJD", mjd -> mjd);
            case YMD, DMY, MDY -> Times.of(column, "date", CountedTimes::unpacked);
        };
    }

    /** With the day or the second of the week, if there is one; else at the middle of the week. */
    private Times gpsWeeks() {
        Times starts = Times.of(column, "GPS week", week -> GPS_START + 7 * week);
        Optional<Column> seconds = columns.named("(gps ?)?(sow|tow|sec(ond)?s?( of week)?)");
        if (seconds.isPresent()) {
            return starts.plus(
                    seconds.get(), "second of week", row -> seconds.get().numbers()[row] / Dates.SECONDS_PER_DAY);
        }
        return columns.named("(gps ?)?(dow|d|day( of week)?)")
                .or(() -> columns.at(column.index() + 1).filter(_ -> starts.repeats()))
                .filter(day -> day.isWholeWithin(0, 6))
                .map(day -> starts.plus(day, "day of week", row -> day.numbers()[row]))
                .orElseGet(() ->
                        column.isWhole() ? Times.of(column, "GPS week", week -> GPS_START + 7 * week + 3.5) : starts);
    }

    private Times years(boolean guessed) {
        Optional<Times> split = column.isWhole() ? new DateParts(columns).read(column) : Optional.empty();
        if (split.isPresent()) {
            return split.get();
        }
        // Some write January 1990 as 1990.01.
        if (column.greatest() - column.least() >= 1
                && Arrays.stream(column.numbers())
                        .allMatch(year ->
                                Math.abs(hundredths(year) - Math.clamp(Math.rint(hundredths(year)), 1, 12)) < 1e-6)
                && column.mostSteps(step -> step != Math.rint(step))) {
            return Times.of(
                    column, "year and month", year -> Dates.midMonth(Math.floor(year), Math.rint(hundredths(year))));
        }
        return new Times(
                Arrays.stream(column.numbers()).map(Dates::fromJulianYear).toArray(),
                Map.of(column, "year"),
                true,
                guessed && column.isWhole() && column.greatest() > LAST_LIKELY_YEAR
                        ? List.of(NoticeKind.YEARS_ASSUMED.with(Numbers.exact(column.greatest())))
                        : List.of());
    }

    private static double hundredths(double year) {
        return 100 * (year % 1);
    }
}
