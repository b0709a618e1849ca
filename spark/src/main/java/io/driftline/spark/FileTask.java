package io.driftline.spark;

import io.driftline.Station;
import io.driftline.TableLayout;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;

/** Fits the components of the file that a row names. */
record FileTask(SeriesFitter fitter, SerializableConfiguration hadoop) implements FlatMapFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Row row) {
        String file = row.getString(0);
        try {
            return read(file).stream().flatMap(station -> rows(file, station)).iterator();
        } catch (IOException | RuntimeException failure) {
            return List.of(ResultRows.failed(Arrays.asList(file, null, null), failure))
                    .iterator();
        }
    }

    private Stream<Row> rows(String file, Station station) {
        if (station.failure().isPresent()) {
            return Stream.of(ResultRows.failed(
                    Arrays.asList(file, station.name(), null), station.failure().get()));
        }
        return station.components().stream()
                .map(series -> ResultRows.attempt(
                        List.of(file, series.station(), series.component()), () -> fitter.fit(series)));
    }

    private List<Station> read(String file) throws IOException {
        var path = new Path(file);
        try (InputStream in = path.getFileSystem(hadoop.value()).open(path)) {
            return Station.readAll(in, path.getName(), TableLayout.standard());
        }
    }
}
