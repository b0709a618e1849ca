package io.driftline.internal.bench;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Solver;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole fit of the first component of a file, to set beside another program's time on that file. */
@SuppressWarnings("NullAway.Init")
public class StationBenchmark extends WarmBenchmark {
    @Param("simd")
    public String backend;

    @Param("examples/station.mom")
    public String file;

    @Param("GMWMX")
    public FitMethod method;

    @Param("AUTO")
    public Solver solver;

    @Param("white+powerlaw")
    public String noise;

    private Estimator estimator;
    private TimeSeries series;

    @Setup
    public void read() throws IOException {
        estimator = Estimator.defaults()
                .withBackend(backend)
                .withMethod(method)
                .withSolver(solver)
                .withNoise(noise)
                .withoutOutlierRejection();
        series = Station.read(Path.of(file)).components().getFirst();
    }

    @Benchmark
    public TrajectoryFit fit() {
        return estimator.fit(series);
    }
}
