package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table of any dialect: finds where its data begin and what its columns are called, and reads its rows. */
public final class Table {
    private static final int SAMPLE = 200;

    /** What many archives write for a missing value. */
    private static final Set<Double> SENTINELS = Set.of(-999.0, -999.9, -999.99, -9999.0, -9999.9, -99_999.0);

    private final Lines lines;
    private final Dialect dialect;
    private final List<Line> header;
    private final int width;
    private final Columns columns;
    private final TimeColumn time;
    private final int[] values;
    private final int[] sigmas;

    public Table(Lines lines, TableHints hints) throws ReadFailure {
        this.lines = lines;
        List<Line> head = lines.head();
        dialect = Dialect.of(head, hints);
        List<Line> rows = head.stream().filter(this::isData).limit(SAMPLE).toList();
        if (rows.isEmpty()) {
            Line first =
                    head.stream().filter(line -> !line.isComment()).findFirst().orElse(head.getFirst());
            throw first.error("not a known format, nor a table with rows of a time and a value: " + first.quoted());
        }
        List<Integer> widths =
                rows.stream().map(line -> dialect.cells(line).size()).toList();
        width = widths.stream()
                .distinct()
                .max(Comparator.comparingInt(size -> Collections.frequency(widths, size)))
                .orElseThrow();
        Line first = rows.get(widths.indexOf(width));
        header = head.subList(0, head.indexOf(first));
        columns = new Columns(
                titles(),
                rows.stream()
                        .map(dialect::cells)
                        .filter(cells -> cells.size() == width)
                        .toList(),
                dialect,
                first);
        time = new TimeColumn(lines.source(), columns, dialect, hints, first);
        values = columns.values(hints, time.columns());
        sigmas = columns.sigmas(values);
        var skipped = new IrregularRows();
        header.stream()
                .filter(line ->
                        !line.isComment() && dialect.cells(line).stream().anyMatch(this::isDatum))
                .filter(line -> line.number() >= first.number() - 1 || isData(line))
                .forEach(line -> skipped.add(line.number()));
        skipped.report(lines.source(), NoticeKind.NUMBERS_IN_HEADER);
    }

    private boolean isDatum(String cell) {
        return !Double.isNaN(dialect.number(cell)) || DateText.isDate(cell);
    }

    /** A time and a value, which may be missing; among blanks, not a sentence that mentions numbers. */
    private boolean isData(Line line) {
        List<String> cells = dialect.cells(line);
        long data = cells.stream().filter(this::isDatum).count();
        long missing = cells.stream().filter(Line::isMissing).count();
        boolean enough = data > 1 || (data == 1 && missing > 0 && data + missing == cells.size());
        return !line.isComment()
                && enough
                && (dialect.separator() != Dialect.BLANKS || 2 * (data + missing) >= cells.size());
    }

    /** From the last line above the data that has a cell for each column, and from any row of units below it. */
    private List<Title> titles() {
        List<List<String>> fitting = header.reversed().stream()
                .limit(4)
                .map(this::titleCells)
                .filter(cells -> cells.size() == width)
                .filter(cells -> cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))
                        && cells.stream().noneMatch(this::isDatum))
                .toList();
        if (fitting.isEmpty()) {
            return Collections.nCopies(width, Title.of(""));
        }
        List<String> last = fitting.getFirst();
        boolean units = fitting.size() > 1
                && last.stream().anyMatch(cell -> cell.matches("[(\\[].*|[mc]?m"))
                && last.stream()
                        .noneMatch(cell -> Title.of(cell).is("date|time|mjd")
                                && Title.of(cell).unit().isEmpty()
                                && fitting.get(1).stream()
                                        .noneMatch(above -> Title.of(above).isTime()));
        return IntStream.range(0, width)
                .mapToObj(c -> Title.of(
                        !units
                                ? last.get(c)
                                : fitting.get(1).get(c)
                                        + (last.get(c).isEmpty()
                                                ? ""
                                                : " [" + last.get(c).replaceAll("[()\\[\\]]", "") + "]")))
                .toList();
    }

    private List<String> titleCells(Line line) {
        List<String> cells = dialect.cells(line.isComment() ? line.comment() : line);
        if (dialect.separator() == Dialect.BLANKS
                && cells.size() == width + 1
                && Title.of(cells.get(1)).is("time")) {
            cells.remove(1); // Its cells are part of the date's.
        }

        while (cells.size() > width && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        return cells;
    }

    public List<Line> header() {
        return header;
    }

    public boolean givesOnlyDays() {
        return time.givesOnlyDays();
    }

    public FileContents read() throws IOException {
        List<String> components = values.length == 1
                ? List.of(Series.ONLY_COMPONENT)
                : FileContents.EAST_NORTH_UP.subList(0, values.length);
        var contents = new FileContents(lines.source(), components, sigmas.length > 0);
        IntStream.range(0, values.length)
                .filter(c -> !columns.title(values[c]).unit().isEmpty())
                .forEach(c -> contents.unit(c, columns.title(values[c]).unit()));
        Set<String> above = header.stream().map(line -> line.rest(0)).collect(Collectors.toSet());
        int[] read =
                IntStream.concat(Arrays.stream(values), Arrays.stream(sigmas)).toArray();
        var marked = new IrregularRows();
        OptionalInt station = columns.station();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = dialect.cells(line);
            if (line.isComment()
                    || above.contains(line.rest(0))
                    || cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (cells.size() != width) {
                throw line.error("expected " + width + " cells but found " + cells.size() + ": " + line.quoted());
            }
            if (station.isPresent()) {
                contents.station(line, cells.get(station.getAsInt()));
            }
            double[] row = new double[read.length];
            for (int i = 0; i < row.length; i++) {
                row[i] = value(line, cells.get(read[i]), read[i]);
                if (SENTINELS.contains(row[i])) {
                    marked.add(line.number());
                    row[i] = Double.NaN;
                }
            }
            lines.checkEnding(line);
            contents.rows().add(line.number(), time.read(line, cells), row);
        }
        marked.report(lines.source(), NoticeKind.FILL_VALUES);
        time.finish(contents);
        return contents;
    }

    private double value(Line line, String cell, int column) throws ReadFailure {
        double value = dialect.number(cell);
        if (Math.abs(value) <= Samples.LARGEST_VALUE || Line.isMissing(cell)) {
            return value;
        }
        throw line.error(Line.quote(cell) + " in column " + (column + 1)
                + (Double.isNaN(value)
                        ? " is not a number with a decimal " + (dialect.decimalComma() ? "comma" : "point")
                        : " is beyond the limit of 1e60"));
    }
}
