package io.driftline.internal.formats;

import io.driftline.internal.formats.tables.ColumnRole;
import java.util.List;

/**
 * What was understood of a file.
 *
 * @param columns none for a format whose columns are fixed
 */
public record FileReading(String format, List<ColumnRole> columns, List<StationReading> stations) {}
