package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.TimeNotation;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user says about a table. Whatever is empty is inferred.
 *
 * @param missing the values that mark a gap
 */
public record TableHints(
        Optional<String> time,
        List<String> values,
        Optional<TimeNotation> timeFormat,
        Optional<Boolean> decimalComma,
        Optional<String> station,
        List<Double> missing,
        OptionalDouble samplingDays) {
    public static final TableHints NONE = new TableHints(
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            OptionalDouble.empty());

    public TableHints withTimeColumn(String column) {
        return new TableHints(Optional.of(column), values, timeFormat, decimalComma, station, missing, samplingDays);
    }

    public TableHints withValueColumns(List<String> columns) {
        return new TableHints(time, columns, timeFormat, decimalComma, station, missing, samplingDays);
    }

    public TableHints withTimeFormat(TimeNotation notation) {
        return new TableHints(time, values, Optional.of(notation), decimalComma, station, missing, samplingDays);
    }

    public TableHints withDecimalComma(boolean comma) {
        return new TableHints(time, values, timeFormat, Optional.of(comma), station, missing, samplingDays);
    }

    public TableHints withStationColumn(String column) {
        return new TableHints(time, values, timeFormat, decimalComma, Optional.of(column), missing, samplingDays);
    }

    public TableHints withMissing(List<Double> marks) {
        return new TableHints(time, values, timeFormat, decimalComma, station, marks, samplingDays);
    }

    public TableHints withSampling(double days) {
        return new TableHints(time, values, timeFormat, decimalComma, station, missing, OptionalDouble.of(days));
    }

    /** Whether it says what only a table leaves open. */
    public boolean describesColumns() {
        return time.isPresent() || !values.isEmpty() || timeFormat.isPresent() || station.isPresent();
    }
}
