package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.notice.Advice;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column of times, with those that go with it, and reads the epoch of every row. */
public final class TimeColumn {
    /** A number this large is no MJD that anybody means: it lies after the year 2400. */
    public static final double BEYOND_MJD = 2e5;

    /** The hours by which the zones that hydrological services name lie behind UTC. */
    private static final Map<String, Integer> ZONES =
            Map.of("UTC", 0, "GMT", 0, "EST", 5, "EDT", 4, "CST", 6, "CDT", 5, "MST", 7, "MDT", 6, "PST", 8, "PDT", 7);

    private final Columns columns;
    private final TableHints hints;

    private TimeColumn(Columns columns, TableHints hints) {
        this.columns = columns;
        this.hints = hints;
    }

    public static boolean isYear(double number) {
        return number >= 1700 && number <= 2200;
    }

    static Times read(Columns columns, TableHints hints) throws ReadFailure {
        Times times = new TimeColumn(columns, hints).best();
        for (int row = 0; row < columns.rows(); row++) {
            if (Double.isNaN(times.mjds()[row])) {
                throw unreadable(columns, row, times.roles().keySet().stream());
            }
        }
        times.roles().forEach(columns::assign);
        columns.source().notices().addAll(times.notices());
        return times;
    }

    static ReadFailure unreadable(Columns columns, int row, Stream<Column> ofTime) {
        String text = ofTime.map(column -> column.cell(row)).collect(Collectors.joining(" "));
        return columns.error(row, "the time " + Line.quote(text) + " is not one, or is not written as those before it");
    }

    /** The likeliest column, unless another tells the same times more finely, as a decimal year beside a year does. */
    private Times best() throws ReadFailure {
        if (hints.time().isPresent()) {
            return from(columns.chosen("the time column", hints.time().get()));
        }
        List<Column> candidates = candidates();
        if (candidates.isEmpty()) {
            throw columns.error(0, "no column is plainly the time: " + Column.listed(columns.all()))
                    .advising(Advice.NAME_TIME_COLUMN);
        }
        Times first = from(candidates.getFirst());
        if (candidates.size() == 1 || !first.repeats()) {
            return first;
        }
        return candidates.stream()
                .skip(1)
                .flatMap(column -> attempt(column).stream())
                .filter(other -> other.distinct() > 1.5 * first.distinct())
                .filter(other -> IntStream.range(0, columns.rows())
                        .allMatch(row -> Math.abs(other.mjds()[row] - first.mjds()[row]) < 367))
                .findFirst()
                .orElse(first);
    }

    private Optional<Times> attempt(Column column) {
        try {
            return Optional.of(from(column));
        } catch (ReadFailure noTime) {
            return Optional.empty();
        }
    }

    /** Dates; then those whose title says so, MJDs before years; then years in order; then an untitled first column. */
    private List<Column> candidates() {
        List<Predicate<Column>> signs = List.of(
                column -> !column.isNumeric() && column.mostly(DateText::isDate),
                column -> column.isNumeric() && column.title().is(".*mjd.*"),
                column -> column.isNumeric()
                        && column.title().isTime()
                        && (!column.title().is("day|month") || CountedTimes.isPacked(column)),
                column -> column.isNumeric() && CountedTimes.isGpsWeek(column),
                column -> column.index() == 0 && (holdsYears(column) || CountedTimes.isPacked(column)),
                column -> column.index() == 0
                        && column.isNumeric()
                        && column.isUntitled()
                        && column.least() > 10_000
                        && !column.isConstant(),
                column -> (holdsYears(column) || CountedTimes.isPacked(column))
                        && isInOrder(column)
                        && (column.isUntitled() || column.title().hasWord("y|decimal")),
                column -> column.index() == 0
                        && column.isNumeric()
                        && column.isUntitled()
                        && (hints.timeFormat().isPresent()
                                || columns.all().stream().allMatch(Column::isUntitled)));
        return signs.stream()
                .flatMap(sign -> columns.free().filter(sign))
                .distinct()
                .toList();
    }

    /** One year throughout is a time only after a day and a month. */
    private boolean isInOrder(Column column) {
        return column.isConstant()
                ? column.index() == 2
                        && columns.all().subList(0, 2).stream()
                                .allMatch(part -> !part.isNumeric() || part.isWholeWithin(1, 31))
                : column.mostSteps(step -> step >= 0) || column.mostSteps(step -> step <= 0);
    }

    private boolean holdsYears(Column column) {
        return column.isNumeric()
                && column.mostly(cell -> isYear(columns.dialect().number(cell)));
    }

    private Times from(Column column) throws ReadFailure {
        Optional<TimeNotation> stated = hints.timeFormat();
        boolean dates = stated.isPresent() ? DateText.ORDERS.contains(stated.get()) : !column.isNumeric();
        Times times = dates && !CountedTimes.isPacked(column)
                ? DateColumn.read(columns, column, stated.map(List::of).orElse(DateText.ORDERS))
                : new CountedTimes(columns, column).read(stated.filter(_ -> !dates));
        return times.decimalYears() ? times : withZone(withTimeOfDay(times));
    }

    private Optional<Column> after(Times times) {
        return columns.at(1
                + times.roles().keySet().stream().mapToInt(Column::index).max().orElseThrow());
    }

    private Times withTimeOfDay(Times times) {
        boolean days = Arrays.stream(times.mjds()).noneMatch(mjd -> Math.abs(mjd % 1) > 0);
        if (!days) {
            return times;
        }
        // Where each row has a day of its own, an hour elsewhere in it is that of something else, such as a peak.
        boolean needed = times.roles().size() > 1 || times.distinct() < columns.rows();
        Optional<Column> clock = Stream.concat(
                        after(times).stream(),
                        columns.free().filter(column -> needed && column.title().isTime()))
                .filter(column -> !column.isNumeric() && column.mostly(DateText::isClock))
                .findFirst();
        if (clock.isPresent()) {
            return times.plus(
                    clock.get(),
                    "time of day",
                    row -> clock.get().cell(row).isEmpty()
                            ? 0
                            : DateText.clock(clock.get().cell(row)));
        }
        return needed ? new DateParts(columns).withHours(times) : times;
    }

    /** A local time repeats an hour each autumn. */
    private Times withZone(Times times) {
        return after(times)
                .filter(column -> column.title().hasWord("tz|zone|timezone"))
                .filter(column ->
                        IntStream.range(0, columns.rows()).allMatch(row -> ZONES.containsKey(column.cell(row))))
                .map(column -> times.plus(column, "time zone", row -> ZONES.getOrDefault(column.cell(row), 0) / 24.0))
                .orElse(times);
    }
}
