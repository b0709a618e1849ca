package io.driftline.internal.bench;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Projection;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Each backend operation, at the size that a fit with twelve regressors asks for. */
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark extends WarmBenchmark {
    @Param({"simd", "plain"})
    public String backend;

    @Param("10033")
    public int epochs;

    private Backend engine;
    private double[] lags;
    private double[] mask;
    private double[][] columns;
    private double[][] others;
    private double[][] targets;
    private double[][] weights;
    private int levels;

    @Setup
    public void fill() {
        engine = Backends.select(backend);
        var random = new SplittableRandom(1);
        lags = new double[epochs];
        Arrays.setAll(lags, h -> Math.pow(1 + h, -0.3));
        mask = new double[epochs];
        Arrays.fill(mask, 1);
        columns = new double[12][];
        Arrays.setAll(columns, _ -> random.doubles(epochs, -1, 1).toArray());
        others = Arrays.asList(columns).reversed().toArray(double[][]::new);
        targets = new double[4][epochs];
        weights = new double[4][];
        Arrays.setAll(weights, _ -> random.doubles(12, -1, 1).toArray());
        levels = 30 - Integer.numberOfLeadingZeros(epochs);
    }

    @Benchmark
    public double[][] innerProducts() {
        return engine.innerProducts(columns, columns);
    }

    @Benchmark
    public double[][] subtractCombinations() {
        engine.subtractCombinations(targets, weights, columns);
        return targets;
    }

    @Benchmark
    public double[][] toeplitzProducts() {
        return engine.toeplitzProducts(lags, columns);
    }

    @Benchmark
    public double[] crossCorrelation() {
        return engine.crossCorrelation(columns, others);
    }

    @Benchmark
    public double[] waveletVariances() {
        return engine.waveletVariances(columns[0], levels);
    }

    @Benchmark
    public double[][] waveletVarianceCovariance() {
        return engine.waveletVarianceCovariance(lags, levels);
    }

    @Benchmark
    public Projection.Expectations expectations() {
        try (Projection projection = engine.project(mask, columns, columns)) {
            return projection.expectations(lags, levels);
        }
    }

    @Benchmark
    public double[][] waveletWeights() {
        try (Projection projection = engine.project(mask, columns, columns)) {
            return projection.waveletWeights(levels);
        }
    }
}
