package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.TimeNotation;
import java.util.List;
import java.util.Optional;

/** What the user says about a table. Whatever is empty is inferred. */
public record TableHints(
        Optional<String> time, List<String> values, Optional<TimeNotation> timeFormat, Optional<Boolean> decimalComma) {
    public static final TableHints NONE =
            new TableHints(Optional.empty(), List.of(), Optional.empty(), Optional.empty());

    public TableHints withTimeColumn(String column) {
        return new TableHints(Optional.of(column), values, timeFormat, decimalComma);
    }

    public TableHints withValueColumns(List<String> columns) {
        return new TableHints(time, columns, timeFormat, decimalComma);
    }

    public TableHints withTimeFormat(TimeNotation notation) {
        return new TableHints(time, values, Optional.of(notation), decimalComma);
    }

    public TableHints withDecimalComma(boolean comma) {
        return new TableHints(time, values, timeFormat, Optional.of(comma));
    }

    public boolean namesColumns() {
        return time.isPresent() || !values.isEmpty();
    }
}
