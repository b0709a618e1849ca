package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows of a table among all the lines of its file. */
final class BodyFinder {
    private static final int MOST_CHARACTERS = 1 << 30;
    private static final int MOST_CELLS = 200_000_000;

    /** So many rows of one width are a habit of the file, and no damage. */
    private static final int HABIT = 5;

    private final Lines file;
    private final Dialect dialect;
    private final PackedTexts texts = new PackedTexts();
    private final int[] numbers;

    /** The cells of each line; 0 for a comment or an empty row. */
    private final int[] sizes;

    private final BitSet data = new BitSet();
    private final Map<Integer, Integer> rowsBySize = new HashMap<>();
    private int width;

    /** Beyond this many cells rows have only words. */
    private int reach;

    /** The column that most often holds a number or a date, by which a row is told from a note. */
    private int key;

    private String fullRow = "";

    BodyFinder(Lines file, Dialect dialect) throws IOException {
        this.file = file;
        this.dialect = dialect;
        IntStream.Builder lineNumbers = IntStream.builder();
        for (Line line = file.next(); line != null; line = file.next()) {
            if (texts.size() > 1.01 * Samples.MOST_EPOCHS || texts.length() > MOST_CHARACTERS) {
                throw line.error("the table is larger than the limit of 10 million rows or 1 GB");
            }
            texts.add(line.text());
            lineNumbers.add(line.number());
        }
        numbers = lineNumbers.build().toArray();
        sizes = new int[numbers.length];
        survey();
    }

    private void survey() throws ReadFailure {
        Map<Integer, Integer> rowsByReach = new HashMap<>();
        Map<Integer, Integer> dataByColumn = new HashMap<>();
        for (int i = 0; i < sizes.length; i++) {
            List<String> cells = Cells.isComment(texts.get(i)) ? List.of() : cells(i);
            sizes[i] = Cells.reach(cells, cell -> !cell.isEmpty()) == 0 ? 0 : cells.size();
            if (dialect.isData(cells)) {
                data.set(i);
                rowsBySize.merge(sizes[i], 1, Integer::sum);
                rowsByReach.merge(Cells.reach(cells, Cells::isDatum), 1, Integer::sum);
                for (int c = 0; c < cells.size(); c++) {
                    dataByColumn.merge(c, Cells.isDatum(cells.get(c)) ? 1 : 0, Integer::sum);
                }
            }
        }
        if (data.isEmpty()) {
            throw noTable();
        }
        int usual = commonest(rowsBySize);
        int rows = data.cardinality();
        width = rowsByReach.entrySet().stream()
                .filter(count -> isHabit(count.getValue(), rows))
                .mapToInt(Map.Entry::getKey)
                .reduce(usual, Math::max);
        reach = rowsByReach.keySet().stream().filter(cells -> cells <= width).reduce(0, Math::max);
        int most = Collections.max(dataByColumn.values());
        // The first that nearly always does, so that one damaged cell does not pass the part on to the values.
        key = IntStream.range(0, dataByColumn.size())
                .filter(c ->
                        dataByColumn.getOrDefault(c, 0) >= 0.9 * most - 1 && dataByColumn.getOrDefault(c, 0) > most / 2)
                .findFirst()
                .orElse(0);
        fullRow = data.stream()
                .filter(i -> sizes[i] == width)
                .skip(rowsBySize.getOrDefault(width, 0) / 2)
                .mapToObj(texts::get)
                .findFirst()
                .orElse("");
        if ((long) width * rows > MOST_CELLS) {
            throw line(data.nextSetBit(0)).error("the table has more cells than the limit of 200 million");
        }
    }

    private ReadFailure noTable() {
        Line first = line(IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > 0)
                .findFirst()
                .orElse(0));
        return first.error("not a known format, nor a table with rows of a time and a value: " + first.quoted());
    }

    static boolean isHabit(int count, int rows) {
        return count >= Math.max(HABIT, rows / 1000);
    }

    private static int commonest(Map<Integer, Integer> counts) {
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    private List<String> cells(int index) {
        return dialect.cells(texts.get(index));
    }

    private Line line(int index) {
        return new Line(file.source().file(), numbers[index], texts.get(index));
    }

    private List<Line> lines(int from, int to) {
        return IntStream.range(from, to).mapToObj(this::line).toList();
    }

    /** Whether it was meant as a row, even if it is damaged. */
    private boolean resemblesRow(int index, List<String> cells) {
        if (sizes[index] <= key) {
            return false;
        }
        String cell = cells.get(key);
        if (Cells.isDatum(cell)) {
            return data.get(index) || (sizes[index] == width && !dialect.splitsAtBlanks());
        }
        return Cells.isMissing(cell)
                ? data.get(index)
                : sizes[index] == width
                        && Character.isDigit(cell.charAt(0))
                        && cells.stream().anyMatch(Cells::isDatum);
    }

    private boolean isRow(int index) {
        List<String> cells = cells(index);
        return resemblesRow(index, cells)
                && Cells.isDatum(cells.get(key))
                && (fits(cells) || isHabit(rowsBySize.getOrDefault(sizes[index], 0), data.cardinality()));
    }

    /** Whether it differs from the other rows at most in the empty cells or words at its end. */
    private boolean fits(List<String> cells) {
        return cells.size() == width
                || (cells.size() > width
                        ? Cells.reach(cells, Cells::isDatum) <= reach
                                && (reach < width
                                        || Cells.reach(cells, cell -> !cell.isEmpty()) <= width
                                        || dialect.splitsAtBlanks())
                        : cells.size() >= reach
                                && (!dialect.splitsAtBlanks() || Cells.reach(cells, Cells::isDatum) == reach));
    }

    Body find() throws ReadFailure {
        int first = firstRow();
        int end = sizes.length;
        while (!isRow(end - 1)) {
            end--;
        }
        while (end < sizes.length
                && resemblesRow(end, cells(end))
                && Cells.isDatum(cells(end).get(key))) {
            end++;
        }
        Set<String> above = IntStream.range(0, first)
                .filter(i -> !data.get(i))
                .mapToObj(i -> texts.get(i).strip())
                .collect(Collectors.toSet());
        List<PackedTexts> columns =
                Stream.generate(PackedTexts::new).limit(width).toList();
        IntStream.Builder rowLines = IntStream.builder();
        var afterBreak = new BitSet();
        var shortRows = new BitSet();
        for (int i = first, row = 0; i < end; i++) {
            if (sizes[i] == 0 || (!data.get(i) && above.contains(texts.get(i).strip()))) {
                afterBreak.set(row);
                continue;
            }
            List<String> cells = cells(i);
            if (!fits(cells)) {
                if (cells.size() > width || !resemblesRow(i, cells)) {
                    throw line(i).error(
                                    "expected " + width + " cells but found " + cells.size() + ": " + line(i).quoted());
                }
                Optional<List<String>> placed =
                        dialect.splitsAtBlanks() ? Alignment.placed(texts.get(i), fullRow) : Optional.empty();
                shortRows.set(row, placed.isEmpty());
                cells = placed.orElse(cells);
            }
            for (int c = 0; c < width; c++) {
                columns.get(c).add(c < cells.size() ? cells.get(c) : "");
            }
            rowLines.add(numbers[i]);
            row++;
        }
        lines(Math.max(first, end - 2), end).forEach(file::checkEnding);
        int[] lines = rowLines.build().toArray();
        reportOutside(first, end, lines.length);
        return new Body(
                file.source(), lines(0, first), columns, lines, afterBreak, shortRows, lines(end, sizes.length));
    }

    /** A line or two of numbers above the titles are part of the header, even if they have the shape of a row. */
    private int firstRow() throws ReadFailure {
        int first =
                IntStream.range(0, sizes.length).filter(this::isRow).findFirst().orElseThrow(this::noTable);
        for (int i = first + 1; i < first + 4 && data.cardinality() > 20; i++) {
            if (sizes[i] > 0 && cells(i).stream().noneMatch(Cells::isDatum)) {
                return IntStream.range(i, sizes.length)
                        .filter(this::isRow)
                        .findFirst()
                        .orElse(first);
            }
        }
        return first;
    }

    private void reportOutside(int first, int end, int rows) throws ReadFailure {
        var numbersAbove = new IrregularRows();
        var numbersBelow = new IrregularRows();
        var notes = new IrregularRows();
        var lost = new IrregularRows();
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] == 0 || (i >= first && i < end)) {
                continue;
            }
            List<String> cells = cells(i);
            boolean begunAsRow = sizes[i] > key && Cells.isDatum(cells.get(key));
            if (data.get(i) && begunAsRow) {
                lost.add(numbers[i]);
            }
            if (i >= end) {
                boolean fill = sizes[i] == 1 && FillValues.looksLikeFill(Numbers.parse(cells.getFirst()));
                ((data.get(i) || begunAsRow) && !fill ? numbersBelow : notes).add(numbers[i]);
            } else if (resemblesRow(i, cells)
                    || (i == first - 1
                            && sizes[i] == width
                            && 2 * cells.stream().filter(Cells::isDatum).count() == width)) {
                numbersAbove.add(numbers[i]);
            }
        }
        if (lost.count() >= HABIT && !lost.areFewOf(rows)) {
            throw file.source()
                    .error(
                            lost.firstLine(),
                            lost.count() + " rows of numbers lie outside the table of " + rows + " rows and " + width
                                    + " columns; put each table in a file of its own");
        }
        numbersAbove.report(file.source(), NoticeKind.NUMBERS_IN_HEADER);
        numbersBelow.report(file.source(), NoticeKind.NUMBERS_IN_TRAILER);
        notes.report(file.source(), NoticeKind.TRAILER_IGNORED);
    }
}
