package io.driftline.internal.bench;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Solver;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole fit of a simulated daily series with twelve regressors. */
@SuppressWarnings("NullAway.Init")
public class FitBenchmark extends WarmBenchmark {
    @Param({"simd", "plain"})
    public String backend;

    @Param("10033")
    public int epochs;

    @Param({"0", "0.4"})
    public double gaps;

    @Param("GMWMX")
    public FitMethod method;

    @Param("AUTO")
    public Solver solver;

    @Param("white+powerlaw")
    public String noise;

    private Estimator estimator;
    private TimeSeries series;

    @Setup
    public void simulate() {
        estimator = Estimator.defaults()
                .withBackend(backend)
                .withMethod(method)
                .withSolver(solver)
                .withNoise(noise)
                .withoutOutlierRejection();
        Simulation simulation = Simulation.of(
                        NoiseModel.parse("white(variance=1)+powerlaw(variance=1,kappa=-0.9)"), epochs)
                .plusPolynomial(0, 20)
                .plusWave(365.25, 2, 30)
                .withGaps(Gaps.random(gaps));
        for (int k = 1; k <= 6; k++) {
            simulation = simulation.plusOffset(51_544 + k * (epochs / 7.0), 3);
        }
        series = simulation.generate(1);
    }

    @Benchmark
    public TrajectoryFit fit() {
        return estimator.fit(series);
    }

    int fitsInFlight() {
        return estimator.fitsInFlight();
    }
}
