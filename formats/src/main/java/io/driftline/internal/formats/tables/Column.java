package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.Line;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One column of a table, with what all of its cells show. */
final class Column {
    private static final int CELLS_JUDGED = 300;

    private final int index;
    private final Title title;
    private final PackedTexts cells;
    private final double[] numbers;
    private int filled;
    private int numeric;
    private boolean whole = true;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    Column(int index, Title title, PackedTexts cells, Dialect dialect) {
        this.index = index;
        this.title = title;
        this.cells = cells;
        numbers = new double[cells.size()];
        for (int row = 0; row < numbers.length; row++) {
            String cell = cells.get(row);
            numbers[row] = dialect.number(cell);
            if (!Double.isNaN(numbers[row])) {
                numeric++;
                filled++;
                whole &= numbers[row] == Math.rint(numbers[row]);
                least = Math.min(least, numbers[row]);
                greatest = Math.max(greatest, numbers[row]);
            } else if (!Cells.isMissing(cell)) {
                filled++;
            }
        }
    }

    /** From 0. */
    int index() {
        return index;
    }

    Title title() {
        return title;
    }

    boolean isUntitled() {
        return title.text().isEmpty();
    }

    /** Its number and title, for messages. */
    String label() {
        return (index + 1) + (isUntitled() ? "" : " " + Line.quote(title.text()));
    }

    static String listed(List<Column> columns) {
        return columns.stream().limit(20).map(Column::label).collect(Collectors.joining(", "));
    }

    String cell(int row) {
        return cells.get(row);
    }

    /** NaN where the cell is no number. The array is its own. */
    double[] numbers() {
        return numbers;
    }

    double least() {
        return least;
    }

    double greatest() {
        return greatest;
    }

    boolean isEmpty() {
        return filled == 0;
    }

    boolean isNumeric() {
        return 2 * numeric > filled;
    }

    boolean isWhole() {
        return isNumeric() && whole;
    }

    boolean isConstant() {
        return least == greatest;
    }

    boolean isWholeWithin(double low, double high) {
        return isWhole() && least >= low && greatest <= high;
    }

    /** Judged by cells from its whole length. */
    boolean mostly(Predicate<String> test) {
        List<String> judged = spread();
        return 2 * judged.stream().filter(test).count() > judged.size();
    }

    /** A cell that is typical of it. */
    String example() {
        List<String> judged = spread().stream().sorted().toList();
        return judged.isEmpty() ? "" : judged.get(judged.size() / 2);
    }

    private List<String> spread() {
        int rows = Math.clamp((long) CELLS_JUDGED * numbers.length / Math.max(1, filled), 0, numbers.length);
        return Cells.scattered(numbers.length, filled == 0 ? 0 : rows)
                .mapToObj(cells::get)
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
    }

    /** Whether nine steps in ten from a row to the next pass the test, which leaves room for a new station. */
    boolean mostSteps(DoublePredicate test) {
        return IntStream.range(1, numbers.length)
                        .filter(row -> test.test(numbers[row] - numbers[row - 1]))
                        .count()
                >= 0.9 * (numbers.length - 1);
    }

    /** Whether it has no more different cells than this. */
    boolean hasAtMost(int kinds) {
        return cells.stream().distinct().limit(kinds + 1L).count() <= kinds;
    }
}
