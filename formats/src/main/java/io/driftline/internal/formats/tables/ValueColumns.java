package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the columns of measurements, and those of their formal errors. */
final class ValueColumns {
    /** Fewer rows do not show that a column is constant, or holds flags. */
    private static final int ROWS_TO_JUDGE = 20;

    private static final int KINDS_OF_FLAG = 6;

    private static final Pattern DECORATED_NUMBER = Pattern.compile("[-+(<>~ ]*\\d*[.,]\\d+\\D{0,6}");

    private final Columns columns;
    private final Times times;

    ValueColumns(Columns columns, Times times) {
        this.columns = columns;
        this.times = times;
    }

    /** One column, or two or three components. */
    List<Column> find(List<String> named) throws ReadFailure {
        if (!named.isEmpty()) {
            return chosen(named);
        }
        boolean titled = !columns.all().stream().allMatch(Column::isUntitled);
        List<Column> measured = columns.free()
                .filter(column -> (column.isNumeric() || holdsDamagedNumbers(column))
                        && !column.title().isBookkeeping()
                        && !repeatsTime(column))
                // Data frames write their row numbers first, with no title.
                .filter(column -> !(titled && column.index() == 0 && column.isUntitled()))
                .toList();
        Optional<List<Column>> vector = Components.among(measured);
        if (vector.isPresent()) {
            List<Column> others = measured.stream()
                    .filter(column -> !vector.get().contains(column) && !describesRows(column))
                    .toList();
            if (vector.get().size() == 2 && !others.isEmpty()) {
                columns.source().notice(NoticeKind.NO_VERTICAL, Column.listed(others));
            }
            return vector.get();
        }
        List<Column> left = without(
                without(measured, this::describesRows), column -> column.title().isDerived());
        if (left.size() != 1) {
            throw columns.error(
                            0,
                            (left.isEmpty()
                                            ? "no column is plainly the values: "
                                            : "several columns could be the values: ")
                                    + Column.listed(left.isEmpty() ? columns.all() : left))
                    .advising(Advice.NAME_VALUE_COLUMNS);
        }
        if (measured.size() > 1) {
            columns.source()
                    .notice(
                            NoticeKind.VALUES_CHOSEN,
                            Column.listed(left),
                            Column.listed(without(measured, left::contains)));
        }
        return left;
    }

    /** Such as "(0.14)" or "4.5 mm". To pass them over would leave another column to be taken for the values. */
    private static boolean holdsDamagedNumbers(Column column) {
        return !column.hasAtMost(KINDS_OF_FLAG)
                && column.mostly(cell -> DECORATED_NUMBER.matcher(cell).matches());
    }

    /** All of them if none would be left. */
    private static List<Column> without(List<Column> candidates, Predicate<Column> unlikely) {
        List<Column> left = candidates.stream().filter(unlikely.negate()).toList();
        return left.isEmpty() ? candidates : left;
    }

    /** Among blanks, a number that names the time of day counts it as one with its date, and so do those beside it. */
    private List<Column> chosen(List<String> named) throws ReadFailure {
        List<Column> chosen = new ArrayList<>();
        for (String wanted : named) {
            chosen.add(columns.chosen("the value column", wanted));
        }
        Optional<Column> clock = columns.all().stream()
                .filter(column ->
                        columns.dialect().splitsAtBlanks() && !column.isNumeric() && column.mostly(DateText::isClock))
                .findFirst();
        if (clock.isPresent()
                && named.stream().allMatch(wanted -> wanted.strip().matches("\\d+"))) {
            int at = clock.get().index();
            if (chosen.contains(clock.get())) {
                chosen.replaceAll(column -> column.index() < at
                        ? column
                        : columns.at(column.index() + 1).orElse(clock.get()));
            }
            if (chosen.stream().anyMatch(column -> column.index() > at)
                    && columns.all().size() > at + 1 + chosen.size()) {
                columns.source().notice(NoticeKind.CLOCK_COUNTED, Column.listed(chosen));
            }
        }
        for (Column column : chosen) {
            if (times.roles().containsKey(column)) {
                throw columns.error(
                                0,
                                "the value column " + column.label() + " holds the "
                                        + times.roles().get(column) + "; the columns are "
                                        + Column.listed(columns.all()))
                        .advising(Advice.NAME_VALUE_COLUMNS);
            }
        }
        return chosen;
    }

    /** Whether it gives the time again in another way. */
    private boolean repeatsTime(Column column) {
        if (column.title().isTime() && (column.mostSteps(step -> step >= 0) || column.mostSteps(step -> step <= 0))) {
            return true;
        }
        double[] mjds = times.mjds();
        List<DoubleUnaryOperator> notations = List.of(Dates::fromJulianYear, mjd -> mjd, jd -> jd - 2_400_000.5);
        return notations.stream()
                        .anyMatch(toMjd -> IntStream.range(0, mjds.length)
                                .allMatch(row -> Math.abs(toMjd.applyAsDouble(column.numbers()[row]) - mjds[row])
                                        < (column.isWholeWithin(1700, 2200) ? 367 : 32)))
                && column.mostSteps(step -> Math.abs(step) < 400);
    }

    /** Row numbers, flags, or a constant such as a depth. */
    private boolean describesRows(Column column) {
        boolean counter = column.isWhole() && column.mostSteps(step -> step == 1);
        if (column.title().hasWord("index") && column.isWhole() && column.mostSteps(step -> step > 0)) {
            return true;
        }
        if (columns.rows() < ROWS_TO_JUDGE) {
            return false;
        }
        return counter
                || (column.isConstant() && Arrays.stream(column.numbers()).noneMatch(Double::isNaN))
                || (column.isWholeWithin(0, 1) && !column.isConstant())
                || (column.isUntitled() && column.isWholeWithin(-9, 9) && column.hasAtMost(KINDS_OF_FLAG));
    }

    /** The formal errors of each of the values, if their titles leave no doubt; else none. */
    List<Column> sigmas(List<Column> values) {
        List<Column> sigmas = columns.free()
                .filter(column -> column.title().isSigma()
                        && column.isNumeric()
                        && !column.title().isDerived()
                        && !values.contains(column))
                .toList();
        boolean alone = sigmas.size() == 1
                && values.size() == 1
                && columns.free()
                        .noneMatch(column -> column.isNumeric()
                                && !values.contains(column)
                                && !column.title().isBookkeeping()
                                && !repeatsTime(column)
                                && !describesRows(column));
        List<Column> matched = values.stream()
                .flatMap(value -> sigmas.stream()
                        .filter(sigma -> belongs(sigma.title(), value.title(), alone))
                        .limit(1))
                .toList();
        return matched.size() == values.size() ? matched : List.of();
    }

    private static boolean belongs(Title sigma, Title value, boolean alone) {
        return (sigma.unit().isEmpty() || sigma.unit().equals(value.unit()))
                && (alone
                        || (sigma.direction() >= 0 && sigma.direction() == value.direction())
                        || (sigma.axis() >= 0 && sigma.axis() == value.axis()));
    }
}
