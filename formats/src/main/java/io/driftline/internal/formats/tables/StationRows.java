package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rows of one station of a table.
 *
 * @param name empty if the table gives none
 * @param notices about this station alone
 */
record StationRows(String name, int[] rows, List<Notice> notices) {
    private static final String PLACES =
            "station|site|stn|well|location|borehole|gauge|buoy|monument|marker|benchmark|entity|country";

    /** The column that the user names or that is titled so. It is set aside before the time is looked for. */
    static Optional<Column> titledColumn(Columns columns, TableHints hints) throws ReadFailure {
        Optional<Column> column = hints.station().isPresent()
                ? Optional.of(
                        columns.chosen("the station column", hints.station().get()))
                : columns.free()
                        .filter(named -> named.title().isStation()
                                && !named.isEmpty()
                                && (named.isWhole() || !named.isNumeric() || named.hasAtMost(columns.rows() / 10)))
                        .findFirst();
        column.ifPresent(named -> columns.assign(named, "station"));
        return column;
    }

    /** A column of names that is titled as a place, or that alone tells apart the rows of one epoch. */
    static Optional<Column> evidentColumn(Columns columns, Times times) {
        List<Column> labels = columns.free()
                .filter(column -> !column.isEmpty()
                        && (!column.isNumeric()
                                || (column.isWhole() && column.title().hasWord("id|code|no|number"))))
                .filter(column -> !column.title().isFlag()
                        && !column.hasAtMost(1)
                        && column.hasAtMost(columns.rows() / 2)
                        && !column.mostly(DateText::isDate)
                        && !column.mostly(DateText::isClock))
                .toList();
        Optional<Column> found = labels.stream()
                .filter(column -> column.title().is("(.* )?(" + PLACES + ")( ?(id|name|code|no|number))?"))
                .findFirst();
        if (found.isEmpty() && !labels.isEmpty() && times.repeats()) {
            List<Column> telling =
                    labels.stream().filter(column -> separates(column, times)).toList();
            found = telling.stream()
                    .findFirst()
                    .filter(first -> telling.stream().allMatch(other -> groupAlike(first, other, columns.rows())));
        }
        found.ifPresent(column -> columns.assign(column, "station"));
        if (found.isEmpty()) {
            labels.forEach(column -> warnOfSuccession(columns, column));
        }
        return found;
    }

    /** Names that each hold one stretch of rows may be stations, or only instruments. A letter or two is a flag. */
    private static void warnOfSuccession(Columns columns, Column labels) {
        int[] starts = IntStream.range(0, columns.rows())
                .filter(row -> row == 0 || !labels.cell(row).equals(labels.cell(row - 1)))
                .toArray();
        List<String> names = Arrays.stream(starts).mapToObj(labels::cell).toList();
        if (names.size() > 1
                && names.stream().distinct().count() == names.size()
                && (labels.isNumeric() || names.stream().allMatch(name -> name.length() > 2))) {
            columns.source()
                    .notice(
                            NoticeKind.LABELS_CHANGE,
                            labels.label(),
                            Line.quote(names.get(0)),
                            Line.quote(names.get(1)));
        }
    }

    private static Map<String, List<Integer>> groups(Column column, int rows) {
        return IntStream.range(0, rows)
                .boxed()
                .collect(Collectors.groupingBy(column::cell, LinkedHashMap::new, Collectors.toList()));
    }

    private static boolean groupAlike(Column one, Column other, int rows) {
        return List.copyOf(groups(one, rows).values())
                .equals(List.copyOf(groups(other, rows).values()));
    }

    private static boolean separates(Column column, Times times) {
        int rows = times.mjds().length;
        long distinct = groups(column, rows).values().stream()
                .mapToLong(group ->
                        group.stream().map(row -> times.mjds()[row]).distinct().count())
                .sum();
        return IrregularRows.areFew(rows - (int) distinct, rows);
    }

    static List<StationRows> byName(Columns columns, Column names) throws ReadFailure {
        Map<String, List<Integer>> groups = groups(names, columns.rows());
        List<Integer> unnamed = groups.get("");
        if (unnamed != null && groups.size() > 1) {
            throw columns.error(unnamed.getFirst(), "this row names no station in column " + names.label());
        }
        return groups.entrySet().stream()
                .map(group -> new StationRows(
                        group.getKey(),
                        group.getValue().stream().mapToInt(row -> row).toArray(),
                        List.of()))
                .toList();
    }

    /** One for each table that goes through the epochs of the one before it again, with other values. */
    static List<StationRows> byTable(Columns columns, Times times, Column values) {
        double[] mjds = times.mjds();
        List<Integer> starts = new ArrayList<>(List.of(0));
        int[] restarts = IntStream.concat(
                        columns.body().afterBreak().stream()
                                .filter(row ->
                                        row > 0 && row < mjds.length && mjds[row] < mjds[row - 1] && mjds[1] > mjds[0]),
                        IntStream.of(mjds.length))
                .toArray();
        for (int i = 0; i + 1 < restarts.length; i++) {
            Map<Double, Double> earlier = new HashMap<>();
            IntStream.range(i == 0 ? 0 : restarts[i - 1], restarts[i])
                    .forEach(row -> earlier.put(mjds[row], values.numbers()[row]));
            long contradicting = IntStream.range(restarts[i], restarts[i + 1])
                    .filter(row -> Math.abs(earlier.getOrDefault(mjds[row], Double.NaN) - values.numbers()[row]) > 0)
                    .count();
            if (2 * contradicting > restarts[i + 1] - restarts[i]) {
                starts.add(restarts[i]);
            }
        }
        int tables = starts.size();
        starts.add(mjds.length);
        return IntStream.range(0, tables)
                .mapToObj(i -> new StationRows(
                        tables == 1 ? "" : columns.source().stem() + "-" + (i + 1),
                        IntStream.range(starts.get(i), starts.get(i + 1)).toArray(),
                        tables == 1
                                ? List.of()
                                : List.of(NoticeKind.SEVERAL_TABLES.with(
                                        tables, columns.body().lines()[starts.get(i)]))))
                .toList();
    }
}
