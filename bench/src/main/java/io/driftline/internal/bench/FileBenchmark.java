package io.driftline.internal.bench;

import io.driftline.Estimator;
import io.driftline.Station;
import io.driftline.TableLayout;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** What comes before the fit of a 20-year station in .tenv3: reading it, and searching it for offsets. */
@SuppressWarnings("NullAway.Init")
public class FileBenchmark extends WarmBenchmark {
    private byte[] file;
    private List<TimeSeries> withSteps;

    static byte[] tenv3() throws IOException {
        var text = new StringWriter();
        new SimulatedNetwork().write(0, text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Setup
    public void prepare() throws IOException {
        file = tenv3();
        withSteps = read().components().stream()
                .map(series -> {
                    double[] values = series.values();
                    // Four steps of 15 mm.
                    Arrays.setAll(values, t -> values[t] + (t / 1500 % 2 == 0 ? 0 : 15));
                    return TimeSeries.regular(series.firstMjd(), 1, values);
                })
                .toList();
    }

    @Benchmark
    public Station read() throws IOException {
        return Station.read(new ByteArrayInputStream(file), "station", TableLayout.standard());
    }

    @Benchmark
    public List<TimeSeries> findOffsets() {
        return Estimator.defaults().findOffsets(withSteps, Trajectory.standard());
    }
}
