package io.driftline;

import io.driftline.internal.formats.FileReading;
import io.driftline.internal.formats.StationFiles;
import io.driftline.internal.formats.grid.Rows;
import io.driftline.internal.formats.tables.ColumnRole;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** What was understood of a file, without a fit. Its series tell the unit, sampling, span and dropped rows. */
public final class Inspection {
    /** One column of a table. */
    public static final class Column {
        private final ColumnRole column;

        private Column(ColumnRole column) {
            this.column = column;
        }

        /** From 1, as {@link TableLayout} takes it. */
        public int number() {
            return column.number();
        }

        /** Empty if it has none. */
        public String title() {
            return column.title();
        }

        /** For people, such as "year", "value" or "unused". The wording may change. */
        public String role() {
            return column.role();
        }
    }

    /** One row as it was read, before it was put on the grid. */
    public static final class Row {
        private final Rows.Row row;

        private Row(Rows.Row row) {
            this.row = row;
        }

        /** Counted from 1. */
        public int line() {
            return row.line();
        }

        public double mjd() {
            return row.mjd();
        }

        /** One for each component, before lengths became millimetres; NaN where one is missing. */
        public double[] values() {
            return row.values().clone();
        }
    }

    private final FileReading reading;
    private final List<Station> stations;

    private Inspection(FileReading reading) {
        this.reading = reading;
        stations = reading.stations().stream().map(Station::of).toList();
    }

    /**
     * Reads a file just as {@link Station#readAll(Path, TableLayout)} does.
     *
     * @throws FormatException if no station can be read
     */
    public static Inspection of(Path file, TableLayout layout) throws IOException {
        try (InputStream bytes = Lines.open(file)) {
            return of(bytes, file.toString(), layout);
        }
    }

    /**
     * As {@link #of(Path, TableLayout)}. The stream is left open.
     *
     * @param name stands for the file's name
     */
    public static Inspection of(InputStream bytes, String name, TableLayout layout) throws IOException {
        return new Inspection(Failures.reading(() -> StationFiles.readAll(bytes, name, layout.hints())));
    }

    /** For people, such as "NGL .tenv3" or "a plain table". */
    public String format() {
        return reading.format();
    }

    /** None for a format whose columns are fixed. */
    public List<Column> columns() {
        return reading.columns().stream().map(Column::new).toList();
    }

    public List<Station> stations() {
        return stations;
    }

    /**
     * The first few rows that have a value, in the order of the file; none if the station has a failure.
     *
     * @param station one of the {@link #stations}
     */
    public List<Row> firstRows(Station station) {
        if (!stations.contains(station)) {
            throw new IllegalArgumentException(station.name() + " is not a station of this inspection");
        }
        return reading.stations().get(stations.indexOf(station)).firstRows().stream()
                .map(Row::new)
                .toList();
    }
}
