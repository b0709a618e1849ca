package io.driftline.spark;

import io.driftline.Epochs;
import io.driftline.TimeSeries;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;

/** Fits the (id, epoch, value) rows of one id. */
record SeriesTask(SeriesFitter fitter) implements MapGroupsFunction<Row, Row, Row> {
    private static final double NANOSECONDS_PER_DAY = 86_400e9;

    private record Observation(double mjd, double value) {}

    static boolean isEpoch(DataType type) {
        return type instanceof NumericType
                || type instanceof StringType
                || type instanceof DateType
                || type instanceof TimestampType
                || type instanceof TimestampNTZType;
    }

    @Override
    public Row call(Row key, Iterator<Row> group) {
        // Drained first: a lost shuffle block or a cancelled task is Spark's to handle, and no fault of the series.
        List<Row> rows = new ArrayList<>();
        group.forEachRemaining(rows::add);
        return ResultRows.attempt(Collections.singletonList(key.get(0)), () -> fitter.fit(series(key.get(0), rows)));
    }

    private static TimeSeries series(@Nullable Object id, List<Row> rows) {
        if (id == null) {
            throw new IllegalArgumentException("rows without an id belong to no series; there are " + rows.size());
        }
        // As MJDs they would give a rate 365 times too large.
        if (rows.stream().allMatch(row -> row.get(1) instanceof Number epoch && isYear(epoch.doubleValue()))) {
            throw new IllegalArgumentException(
                    "the epochs look like years, but a number is an MJD; cast decimal years to text");
        }
        // Sorted by value too, so that repeated epochs give one result however the rows were shuffled.
        List<Observation> sorted = rows.stream()
                .map(row -> new Observation(
                        mjd(row.get(1)), row.get(2) instanceof Number value ? value.doubleValue() : Double.NaN))
                .sorted(Comparator.comparingDouble(Observation::mjd).thenComparingDouble(Observation::value))
                .toList();
        return TimeSeries.of(
                        sorted.stream().mapToDouble(Observation::mjd).toArray(),
                        sorted.stream().mapToDouble(Observation::value).toArray())
                .withName(id.toString(), "value");
    }

    private static boolean isYear(double epoch) {
        return epoch >= 1700 && epoch <= 2200;
    }

    /** Spark gives the types of java.sql or of java.time, as the session says. */
    private static double mjd(@Nullable Object epoch) {
        return switch (epoch) {
            case Number number -> number.doubleValue();
            case String text -> Epochs.parse(text);
            case Date date -> mjd(date.toLocalDate());
            case Timestamp timestamp -> mjd(timestamp.toInstant());
            case Instant instant -> mjd(LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
            case LocalDate date -> Epochs.of(date);
            case LocalDateTime time ->
                mjd(time.toLocalDate()) + time.toLocalTime().toNanoOfDay() / NANOSECONDS_PER_DAY;
            case null, default -> throw new IllegalArgumentException("a row has no epoch");
        };
    }
}
