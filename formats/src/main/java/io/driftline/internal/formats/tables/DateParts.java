package io.driftline.internal.formats.tables;

import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts together a time that is spread over columns. A column is a part of it if its title says so, or if it stands next
 * to the larger part and counts through its own cycle while that one stands still.
 */
final class DateParts {
    /**
     * @param titles that name it wherever it stands
     * @param shortTitles that name it only after the larger part
     * @param cycle how many of it make the larger part
     */
    private record Part(String role, String titles, String shortTitles, int least, int greatest, int cycle) {}

    private static final Part MONTH = new Part("month", "month|mo|mon|mnth|monat|mois|mes", "mm?|mn", 1, 12, 12);
    private static final Part DAY = new Part("day", "day|dd|dy|day of month|tag|jour|dia", "d|da", 1, 31, 31);
    private static final Part DAY_OF_YEAR =
            new Part("day of year", "doy|ddd|day ?of ?year|yday|jday|julian day|day", "d", 0, 366, 365);
    private static final List<Part> CLOCK = List.of(
            new Part("hour", "hour|hr|hh", "", 0, 24, 24),
            new Part("minute", "minute", "min|mm|mn|mi", 0, 59, 60),
            new Part("second", "second|sec|ss", "", 0, 60, 60));

    private final Columns columns;

    DateParts(Columns columns) {
        this.columns = columns;
    }

    static double dayOfYear(double year, double day) {
        double mjd = Dates.fromParts(year, 1, 1) + day - 1;
        return day >= 0 && mjd < Dates.fromParts(year + 1, 1, 1) ? mjd : Double.NaN;
    }

    /** Empty if the years stand alone. */
    Optional<Times> read(Column year) {
        double[] years = Arrays.stream(year.numbers())
                .map(number -> year.greatest() < 100 && !Double.isNaN(number) ? Dates.fullYear((int) number) : number)
                .toArray();
        Optional<Column> month = titled(MONTH, year)
                .or(() -> columns.free()
                        .filter(column -> Math.abs(column.index() - year.index()) <= 2 && namesMonths(column))
                        .findFirst())
                .or(() -> counting(MONTH, years, year.index() + 1, year.index() - 1, year.index() - 2))
                .or(() -> onlyMonth(year, years));
        Map<Column, String> roles = new LinkedHashMap<>(Map.of(year, "year"));
        if (month.isEmpty()) {
            return titled(DAY_OF_YEAR, year)
                    .or(() -> counting(DAY_OF_YEAR, years, year.index() + 1))
                    .map(day -> {
                        roles.put(day, DAY_OF_YEAR.role());
                        return times(roles, row -> dayOfYear(years[row], day.numbers()[row]));
                    });
        }
        roles.put(month.get(), MONTH.role());
        double[] months = namesMonths(month.get())
                ? IntStream.range(0, years.length)
                        .mapToDouble(row -> Dates.month(month.get().cell(row)))
                        .toArray()
                : month.get().numbers();
        double[] middles = middles(years, months);
        int at = placeOfDay(year, month.get());
        Optional<Column> day = titled(DAY, month.get())
                .or(() -> counting(DAY, middles, at))
                .or(() -> columns.at(at).filter(column -> isUnneededDay(column, years, months)));
        if (day.isPresent()) {
            roles.put(day.get(), DAY.role());
            double[] days = day.get().numbers();
            return Optional.of(times(
                    roles, row -> Dates.fromParts(years[row], months[row], Math.floor(days[row])) + days[row] % 1));
        }
        Optional<Column> ofYear = columns.named(DAY_OF_YEAR.titles());
        ofYear.ifPresent(column -> roles.put(column, DAY_OF_YEAR.role()));
        return Optional.of(times(
                roles,
                row -> ofYear.isPresent() ? dayOfYear(years[row], ofYear.get().numbers()[row]) : middles[row]));
    }

    /** Where no year has two months, they show only by the days beside them. */
    private Optional<Column> onlyMonth(Column year, double[] years) {
        return IntStream.of(1, -1, -2)
                .boxed()
                .flatMap(side -> columns.at(year.index() + side).stream())
                .filter(month -> month.isWholeWithin(1, 12))
                .filter(month -> counting(DAY, middles(years, month.numbers()), placeOfDay(year, month))
                        .isPresent())
                .findFirst();
    }

    private static int placeOfDay(Column year, Column month) {
        return month.index() + (month.index() + 1 == year.index() ? -1 : 1);
    }

    private static double[] middles(double[] years, double[] months) {
        return IntStream.range(0, years.length)
                .mapToDouble(row -> Dates.midMonth(years[row], months[row]))
                .toArray();
    }

    /** The days of readings that are a month or more apart; a column of values must be left after them. */
    private boolean isUnneededDay(Column column, double[] years, double[] months) {
        return column.isUntitled()
                && column.isWholeWithin(1, 31)
                && columns.all().stream()
                                .filter(other -> other.isNumeric() && !other.isWholeWithin(0, 31))
                                .count()
                        > 1
                && IntStream.range(0, years.length)
                        .noneMatch(
                                row -> Double.isNaN(Dates.fromParts(years[row], months[row], column.numbers()[row])));
    }

    /** Adds to whole days the columns of hour, minute and second, as far as there are any. */
    Times withHours(Times days) {
        Times times = days;
        double perDay = 1;
        for (Part part : CLOCK) {
            Column last = Collections.max(times.roles().keySet(), Comparator.comparingInt(Column::index));
            double[] coarse = times.mjds();
            Optional<Column> found = titled(part, last)
                    .filter(column ->
                            column.isNumeric() && column.least() >= 0 && column.greatest() < part.greatest() + 1)
                    .or(() -> counting(part, coarse, last.index() + 1));
            if (found.isEmpty()) {
                break;
            }
            perDay *= part.cycle();
            double size = perDay;
            times = times.plus(found.get(), part.role(), row -> found.get().numbers()[row] / size);
        }
        return times.roles().size() == days.roles().size() ? days : times(times.roles(), times.mjds(), days.notices());
    }

    private Times times(Map<Column, String> roles, IntToDoubleFunction mjd) {
        return times(roles, IntStream.range(0, columns.rows()).mapToDouble(mjd).toArray(), List.of());
    }

    /** Says how it was read, unless the titles do. */
    private static Times times(Map<Column, String> roles, double[] mjds, List<Notice> earlier) {
        List<Notice> notices = new ArrayList<>(earlier);
        notices.removeIf(notice -> notice.kind() == NoticeKind.TIME_FROM_PARTS);
        if (roles.entrySet().stream().anyMatch(part -> !part.getKey().title().is(part.getValue()))) {
            notices.add(NoticeKind.TIME_FROM_PARTS.with(roles.entrySet().stream()
                    .map(part -> "column " + (part.getKey().index() + 1) + " as the " + part.getValue())
                    .collect(Collectors.joining(", "))));
        }
        return new Times(mjds, roles, false, notices);
    }

    private static boolean namesMonths(Column column) {
        return !column.isNumeric() && column.mostly(cell -> Dates.month(cell) > 0);
    }

    private Optional<Column> titled(Part part, Column larger) {
        return columns.named(part.titles())
                .filter(column -> !column.isEmpty())
                .or(() -> columns.at(larger.index() + 1)
                        .filter(column -> !column.title().name().isEmpty()
                                && column.title().is(part.shortTitles())
                                && column.isWholeWithin(part.least(), part.greatest())));
    }

    /** The first of the columns at these places that counts through the part. */
    private Optional<Column> counting(Part part, double[] larger, int... places) {
        return Arrays.stream(places)
                .boxed()
                .flatMap(place -> columns.at(place).stream())
                .filter(column -> column.isWholeWithin(part.least(), part.greatest())
                        && !column.title().isStation()
                        && counts(column, part, larger))
                .findFirst();
    }

    private static boolean counts(Column column, Part part, double[] larger) {
        double[] numbers = column.numbers();
        int rises = 0;
        int falls = 0;
        double leastStep = part.cycle();
        for (int row = 1; row < numbers.length; row++) {
            double step = numbers[row] - numbers[row - 1];
            if (larger[row] == larger[row - 1] && Math.abs(step) > 0) {
                rises += step > 0 ? 1 : 0;
                falls += step < 0 ? 1 : 0;
                leastStep = Math.min(leastStep, Math.abs(step));
            }
        }
        // The numbers of stations count too, but not through the whole cycle.
        boolean spans = column.greatest() - column.least() + leastStep >= 0.9 * part.cycle()
                || (column.isUntitled()
                        && Arrays.stream(larger).distinct().limit(3).count() < 3);
        return spans && rises + falls > 0 && Math.min(rises, falls) <= (rises + falls) / 20;
    }
}
