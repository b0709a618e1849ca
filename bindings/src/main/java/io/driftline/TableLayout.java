package io.driftline;

import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.series.Samples;
import java.util.Arrays;
import java.util.List;

/**
 * What a plain table does not say about itself; the rest is inferred. A column is given by its title, in any letter
 * case, or by its number from 1. Each {@code with} method returns a changed copy.
 */
public final class TableLayout {
    /** How a column gives the time. Later releases may add constants. */
    public enum TimeFormat {
        /** A date with its year first, such as 2020-04-03, perhaps with a time of day. */
        YMD,
        /** A date such as 03/04/2020 for 3 April. */
        DMY,
        /** A date such as 04/03/2020 for 3 April. */
        MDY,
        /** Modified Julian Date. */
        MJD,
        /** Julian Date. */
        JD,
        /** A decimal year. */
        YEAR,
        /** Seconds since the start of 1970. */
        UNIX,
        /** A spreadsheet's days since 30 December 1899. */
        EXCEL,
        /** A GPS week, perhaps with its day in the next column. */
        GPSWEEK
    }

    private final TableHints hints;

    private TableLayout(TableHints hints) {
        this.hints = hints;
    }

    /** Infers everything, and refuses what is ambiguous. */
    public static TableLayout standard() {
        return new TableLayout(TableHints.NONE);
    }

    public TableLayout withTimeColumn(String column) {
        return new TableLayout(hints.withTimeColumn(column));
    }

    /** One column, or three: east, north and up, or X, Y and Z. */
    public TableLayout withValueColumns(String... columns) {
        if (columns.length != 1 && columns.length != 3) {
            throw new IllegalArgumentException(
                    "name one column, or three for east, north and up; not " + columns.length);
        }
        return new TableLayout(hints.withValueColumns(List.of(columns)));
    }

    public TableLayout withTimeFormat(TimeFormat format) {
        return new TableLayout(hints.withTimeFormat(TimeNotation.valueOf(format.name())));
    }

    /** A point or a comma. The other may then group thousands. */
    public TableLayout withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("the decimal mark is a point or a comma, not '" + mark + "'");
        }
        return new TableLayout(hints.withDecimalComma(mark == ','));
    }

    /** The column that names the station of each row, for {@link Station#readAll}. */
    public TableLayout withStationColumn(String column) {
        return new TableLayout(hints.withStationColumn(column));
    }

    /**
     * The numbers that mark a gap in a file of any format, beside those that are unmistakable. Any other doubtful value
     * is then a measurement, so NaN alone says that there are no such marks.
     */
    public TableLayout withMissingValues(double... values) {
        // Adding zero turns a negative zero into the one that is looked for.
        return new TableLayout(hints.withMissing(
                Arrays.stream(values).map(value -> value + 0.0).boxed().toList()));
    }

    /** The sampling period of a file of any format, in place of what it states or its epochs suggest. */
    public TableLayout withSampling(double days) {
        return new TableLayout(hints.withSampling(Samples.checkedDays("the sampling period", days)));
    }

    TableHints hints() {
        return hints;
    }
}
