package io.driftline.internal.bench;

import io.driftline.Decomposition;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Station;
import io.driftline.TimeSeries;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Model 1 of Kermarrec and others (2024) by mle, and then the smoother. */
@SuppressWarnings("NullAway.Init")
public class SeasonsBenchmark extends WarmBenchmark {
    /** A number of epochs to simulate, or a file. */
    @Param("10000")
    public String source;

    private Estimator estimator;
    private TimeSeries series;

    @Setup
    public void prepare() throws IOException {
        estimator = Estimator.defaults()
                .withMethod(FitMethod.MLE)
                .withNoise("fsw(period=365.25)+fsw(period=182.625)+ar1")
                .withoutOutlierRejection();
        String truth =
                "fsw(period=365.25,d=0.5,variance=0.5)+fsw(period=182.625,d=0.4,variance=0.5)+ar1(phi=0.4,variance=12)";
        series = source.matches("\\d+")
                ? Simulation.of(NoiseModel.parse(truth), Integer.parseInt(source))
                        .withGaps(Gaps.random(0.01))
                        .generate(1)
                : Station.read(Path.of(source)).components().getFirst();
    }

    @Benchmark
    public Decomposition fitAndSmooth() {
        return estimator.fit(series).smooth();
    }
}
