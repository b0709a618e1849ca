package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.DecimalYears;
import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A table of any dialect: what its columns are, judged by all its rows, and the contents of each of its stations. */
public final class Table {
    private static final String STATED_UNIT = "^\\W*units?\\b[\\s:=,;\"]+([mc]?m|(?:milli|centi)?met(?:er|re)s?)\\W*$";

    private final TableHints hints;
    private final Columns asWritten;

    /** With one row for each epoch. */
    private final Columns columns;

    private final Times times;
    private final Components components;
    private final List<Column> sigmas;
    private final FillValues fills;
    private final List<StationRows> stations;

    public Table(Lines lines, TableHints hints) throws IOException {
        this.hints = hints;
        Dialect dialect = Dialect.of(lines.head());
        Body body = new BodyFinder(lines, dialect).find();
        asWritten = new Columns(body, new Titles(body, dialect).find(), dialect.withDecimalMark(body, hints));
        Optional<MonthsAcross> months = MonthsAcross.find(asWritten, hints);
        checkShortRows(months.isPresent());
        columns = months.map(MonthsAcross::unfolded).orElse(asWritten);
        Optional<Column> names = StationRows.titledColumn(columns, hints);
        times = TimeColumn.read(columns, months.isPresent() ? TableHints.NONE.withTimeColumn("year") : hints);
        names = names.or(() -> StationRows.evidentColumn(columns, times));
        var values = new ValueColumns(columns, times);
        components = Components.of(values.find(months.isPresent() ? List.of("value") : hints.values()), body.source());
        sigmas = components.areGeocentric() ? List.of() : values.sigmas(components.columns());
        assignValues();
        fills = new FillValues(body, hints.missing());
        stations = names.isPresent()
                ? StationRows.byName(columns, names.get())
                : StationRows.byTable(columns, times, components.columns().getFirst());
    }

    /** Cells may be left off the last year's months, or habitually off the rows of a titled table with separators. */
    private void checkShortRows(boolean monthsAcross) throws ReadFailure {
        Body body = asWritten.body();
        int first = body.shortRows().nextSetBit(0);
        if (first < 0) {
            return;
        }
        boolean habit = BodyFinder.isHabit(body.shortRows().cardinality(), asWritten.rows())
                && !asWritten.dialect().splitsAtBlanks()
                && !asWritten.all().stream().allMatch(Column::isUntitled);
        List<String> cells =
                asWritten.all().stream().map(column -> column.cell(first)).toList();
        boolean yearInProgress = monthsAcross
                && first == asWritten.rows() - 1
                && cells.stream().dropWhile(cell -> !Cells.isMissing(cell)).allMatch(Cells::isMissing);
        if (!habit && !yearInProgress) {
            int found = Cells.reach(cells, cell -> !cell.isEmpty());
            throw asWritten.error(
                    first,
                    "expected " + body.cells().size() + " cells but found " + found
                            + ", and nothing shows which are absent");
        }
        var rows = new IrregularRows();
        body.shortRows().stream().forEach(row -> rows.add(body.lines()[row]));
        rows.report(body.source(), NoticeKind.SHORT_ROWS);
    }

    private void assignValues() {
        for (int c = 0; c < components.columns().size(); c++) {
            String name = components.areGeocentric()
                    ? "geocentric " + "XYZ".charAt(c)
                    : components.names().get(c);
            columns.assign(components.columns().get(c), name);
            if (!sigmas.isEmpty()) {
                columns.assign(sigmas.get(c), "formal error of " + name);
            }
        }
        columns.free()
                .filter(column -> column.title().isFlag() && !column.hasAtMost(1))
                .forEach(column -> columns.source().notice(NoticeKind.FLAGS_NOT_APPLIED, column.label()));
    }

    public List<Line> header() {
        return columns.body().header();
    }

    public List<ColumnRole> roles() {
        return asWritten.roles();
    }

    /** Whether no row had a time of day. */
    public boolean givesOnlyDays() {
        return Arrays.stream(times.mjds()).allMatch(mjd -> mjd == Math.rint(mjd));
    }

    public int stationCount() {
        return stations.size();
    }

    /** Empty if the table gives none. */
    public String name(int station) {
        return stations.get(station).name();
    }

    public int firstLine(int station) {
        return columns.body().lines()[stations.get(station).rows()[0]];
    }

    public FileContents read(int station) throws ReadFailure {
        int[] rows = stations.get(station).rows();
        int[] lines =
                Arrays.stream(rows).map(row -> columns.body().lines()[row]).toArray();
        SourceFile source = columns.source().copy();
        source.notices().addAll(stations.get(station).notices());
        var contents = new FileContents(source, components.names(), !sigmas.isEmpty());
        contents.station(name(station));
        int count = components.columns().size();
        double[][] values = new double[count + sigmas.size()][];
        Set<Double> marks = new HashSet<>(hints.missing());
        var filled = new BitSet();
        for (int c = 0; c < count; c++) {
            values[c] = numbers(components.columns().get(c), rows);
            marks.addAll(blankFills(values[c], lines, source, filled));
            stateUnit(contents, c);
        }
        if (filled.isEmpty()) {
            hints.missing().stream()
                    .filter(mark -> !mark.isNaN())
                    .forEach(mark -> source.notice(NoticeKind.MISSING_NOT_FOUND, Numbers.exact(mark)));
        }
        for (int c = 0; c < sigmas.size(); c++) {
            values[count + c] = Arrays.stream(numbers(sigmas.get(c), rows))
                    .map(sigma -> sigma < 0 || marks.contains(sigma) ? Double.NaN : sigma)
                    .toArray();
        }
        if (components.areGeocentric()) {
            contents.site(components.rotate(
                    values,
                    row -> source.error(lines[row], "X, Y and Z are not those of a place on the Earth")
                            .advising(Advice.STATE_MISSING)));
            contents.unit("m");
        }
        addRows(contents, rows, lines, values, filled);
        return contents;
    }

    private void addRows(FileContents contents, int[] rows, int[] lines, double[][] values, BitSet filled)
            throws ReadFailure {
        var years = new DecimalYears();
        double[] row = new double[values.length];
        for (int i = 0; i < rows.length; i++) {
            for (int c = 0; c < row.length; c++) {
                row[c] = values[c][i];
            }
            if (filled.get(i)
                    && Arrays.stream(row, 0, components.names().size()).allMatch(Double::isNaN)) {
                continue; // It has its notice already.
            }
            double epoch = times.decimalYears()
                    ? years.read(
                            new Line(columns.source().file(), lines[i], ""),
                            columns.dialect().plain(times.column().cell(rows[i])))
                    : times.mjds()[rows[i]];
            contents.rows().add(lines[i], epoch, row);
        }
        if (times.decimalYears()) {
            years.convert(contents);
        }
    }

    private void stateUnit(FileContents contents, int component) {
        Optional.of(components.columns().get(component).title().unit())
                .filter(unit -> !unit.isEmpty())
                .or(() -> Header.find(header(), STATED_UNIT).map(found -> Title.unitNamed(found.group(1))))
                .ifPresent(unit -> contents.unit(component, unit));
    }

    /** Returns the marks that it found, and adds their rows to those that are filled. */
    private Set<Double> blankFills(double[] values, int[] lines, SourceFile source, BitSet filled) throws ReadFailure {
        Set<Double> marks = fills.among(values, lines, source);
        var marked = new IrregularRows();
        for (int i = 0; i < values.length && !marks.isEmpty(); i++) {
            if (marks.contains(values[i] + 0.0)) {
                marked.add(lines[i]);
                filled.set(i);
                values[i] = Double.NaN;
            }
        }
        if (!marks.isEmpty()) {
            marked.report(source, NoticeKind.FILL_VALUES, Numbers.exact(Collections.min(marks)));
        }
        return marks;
    }

    private double[] numbers(Column column, int[] rows) throws ReadFailure {
        double[] numbers = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            numbers[i] = column.numbers()[rows[i]];
            if (!(Math.abs(numbers[i]) <= Samples.LARGEST_VALUE)
                    && !Cells.isMissing(column.cell(rows[i]))
                    && !(hints.missing().contains(numbers[i]) && Double.isFinite(numbers[i]))) {
                throw columns.error(
                        rows[i],
                        Line.quote(column.cell(rows[i]))
                                + (columns.equals(asWritten) ? " in column " + (column.index() + 1) : "")
                                + (Double.isNaN(numbers[i])
                                        ? " is not a number with a decimal "
                                                + (columns.dialect().decimalComma() ? "comma" : "point")
                                        : " is beyond the limit of 1e60"));
            }
        }
        return numbers;
    }
}
