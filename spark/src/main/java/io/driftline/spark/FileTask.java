package io.driftline.spark;

import io.driftline.Station;
import io.driftline.TableLayout;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;

/** Fits the components of the file that a row names. */
record FileTask(SeriesFitter fitter, SerializableConfiguration hadoop) implements FlatMapFunction<Row, Row> {
    @Override
    public Iterator<Row> call(Row row) {
        String file = row.getString(0);
        Station station;
        try {
            station = read(file);
        } catch (IOException | RuntimeException failure) {
            return List.of(ResultRows.failed(Arrays.asList(file, null, null), failure))
                    .iterator();
        }
        return station.components().stream()
                .map(series -> ResultRows.attempt(
                        List.of(file, series.station(), series.component()), () -> fitter.fit(series)))
                .iterator();
    }

    private Station read(String file) throws IOException {
        var path = new Path(file);
        try (InputStream in = path.getFileSystem(hadoop.value()).open(path)) {
            return Station.read(in, path.getName(), TableLayout.standard());
        }
    }
}
