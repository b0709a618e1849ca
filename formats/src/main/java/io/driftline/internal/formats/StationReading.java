package io.driftline.internal.formats;

import io.driftline.internal.formats.grid.Rows;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.series.Series;
import java.util.List;
import java.util.Optional;

/**
 * One station of a file: its series, or why it has none.
 *
 * @param line where its rows begin
 */
public record StationReading(
        String name, int line, List<Series> series, List<Rows.Row> firstRows, Optional<ReadFailure> failure) {}
