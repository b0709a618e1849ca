package io.driftline.internal.bench;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Solver;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole fit, without outlier rejection, of the series that a subclass supplies. */
@SuppressWarnings("NullAway.Init")
public abstract class EstimatorBenchmark extends WarmBenchmark {
    @Param("simd")
    public String backend;

    @Param("GMWMX")
    public FitMethod method;

    @Param("AUTO")
    public Solver solver;

    @Param("white+powerlaw")
    public String noise;

    private Estimator estimator;
    private TimeSeries series;

    abstract TimeSeries series() throws IOException;

    @Setup
    public void prepare() throws IOException {
        estimator = (method.takesNoiseModel() ? Estimator.defaults().withNoise(noise) : Estimator.defaults())
                .withBackend(backend)
                .withMethod(method)
                .withSolver(solver)
                .withoutOutlierRejection();
        series = series();
    }

    @Benchmark
    public TrajectoryFit fit() {
        return estimator.fit(series);
    }

    int fitsInFlight() {
        return estimator.fitsInFlight();
    }
}
