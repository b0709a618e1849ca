package io.driftline.internal.formats;

import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import java.util.List;

/**
 * The value columns of a file on their common grid.
 *
 * @param rows how many rows had a value, for each column
 */
record Gridded(List<Samples> columns, int[] rows, List<String> warnings) {
    Series series(int column, String station, String component, List<Event> events) {
        return new Series(station, component, null, columns.get(column), rows[column], events, warnings);
    }
}
