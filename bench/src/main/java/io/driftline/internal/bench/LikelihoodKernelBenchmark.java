package io.driftline.internal.bench;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.noise.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The kernels of one likelihood evaluation: 27 years, white and flicker noise, a tenth missing, twelve regressors. */
@SuppressWarnings("NullAway.Init")
public class LikelihoodKernelBenchmark extends WarmBenchmark {
    private static final int EPOCHS = 10_033;

    @Param({"simd", "plain"})
    public String backend;

    private Backend engine;
    private double[] lags;
    private double[] mask;
    private int[] gaps;
    private double[][] columns;
    private StateSpaceModel model;
    private Predictor predictor;
    private double[][] gapBlock;

    @Setup
    public void fill() {
        engine = Backends.select(backend);
        var random = new SplittableRandom(1);
        var grid = new Grid(EPOCHS, 1);
        NoiseSum noise = Notation.parse("white(variance=1)+flicker(variance=1)");
        lags = noise.autocovariance(grid).values();
        model = noise.stateSpace(grid, Resolution.STANDARD, engine);
        mask = random.doubles(EPOCHS).map(u -> u < 0.1 ? 0 : 1).toArray();
        gaps = IntStream.range(0, EPOCHS).filter(t -> mask[t] == 0).toArray();
        columns = new double[13][];
        Arrays.setAll(
                columns,
                _ -> Arrays.stream(mask).map(z -> z * random.nextGaussian()).toArray());
        predictor = levinson().orElseThrow();
        gapBlock = inverseBlock();
    }

    @Benchmark
    public List<Whitened> kalman() {
        try (KalmanFilter filter = engine.kalmanFilter(mask, new double[0], columns)) {
            return filter.whiten(List.of(model));
        }
    }

    @Benchmark
    public Optional<Predictor> levinson() {
        return engine.levinson(lags);
    }

    @Benchmark
    public double[][] inverseBlock() {
        return engine.inverseBlock(predictor, gaps);
    }

    @Benchmark
    public boolean cholesky() {
        return engine.cholesky(Arrays.stream(gapBlock).map(double[]::clone).toArray(double[][]::new));
    }
}
