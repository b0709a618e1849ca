package io.driftline.internal.cpu;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.engine.Projection;
import java.util.Arrays;
import java.util.Optional;

/** A backend made of one set of inner loops. */
public final class CpuBackend implements Backend {
    private final String name;
    private final String description;
    private final Loops loops;
    private final FftPlans plans;

    public CpuBackend(String name, String description, Loops loops) {
        this.name = name;
        this.description = description;
        this.loops = loops;
        plans = new FftPlans(loops);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    /** For benchmarks of single kernels. */
    public Loops loops() {
        return loops;
    }

    @Override
    public double[] waveletVariances(double[] series, int levels) {
        return new HaarPyramid(loops).variances(series, levels);
    }

    @Override
    public double[][] waveletFilterProducts(double[] series, int levels) {
        double[][] products = new double[levels][series.length];
        new HaarPyramid(loops).filterProducts(series, products, new double[series.length + (1 << levels)]);
        return products;
    }

    @Override
    public double[][] waveletVarianceCovariance(double[] autocovariance, int levels) {
        return new HaarPyramid(loops).varianceCovariance(autocovariance, levels);
    }

    @Override
    public Projection project(double[] mask, double[][] basis, double[][] dual) {
        return new CpuProjection(loops, plans, mask, basis, dual);
    }

    @Override
    public double[][] toeplitzProducts(double[] firstColumn, double[][] columns) {
        Fourier fourier = plans.covering(firstColumn.length);
        double[] gains = fourier.gains(firstColumn);
        return Arrays.stream(columns)
                .map(column -> fourier.product(gains, column))
                .toArray(double[][]::new);
    }

    @Override
    public double[] crossCorrelation(double[][] left, double[][] right) {
        return plans.covering(left[0].length).crossCorrelation(left, right);
    }

    @Override
    public double[] embeddingRoot(double[] autocovariance) {
        return plans.exactly(autocovariance.length).embeddingRoot(autocovariance);
    }

    @Override
    public double[][] innerProducts(double[][] left, double[][] right) {
        return loops.innerProducts(left, right);
    }

    @Override
    public void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources) {
        loops.subtractCombinations(targets, coefficients, sources);
    }

    @Override
    public double[] convolution(double[] filter, double[] series) {
        Fourier fourier = plans.covering(series.length);
        double[][] left = {fourier.conjugate(fourier.spectrum(filter), 1)};
        return fourier.correlation(left, new double[][] {fourier.spectrum(series)}, series.length);
    }

    @Override
    public Optional<Predictor> levinson(double[] autocovariance) {
        return ToeplitzInverse.levinson(loops, autocovariance);
    }

    @Override
    public double[][] inverseProducts(Predictor predictor, double[][] columns) {
        return ToeplitzInverse.products(plans.covering(predictor.errorFilter().length), predictor, columns);
    }

    @Override
    public double[][] inverseBlock(Predictor predictor, int[] indices) {
        return ToeplitzInverse.block(loops, predictor, indices);
    }

    @Override
    public boolean cholesky(double[][] lower) {
        return loops.cholesky(lower);
    }

    @Override
    public KalmanFilter kalmanFilter(double[] mask, double[] formalVariances, double[][] columns) {
        return new CpuKalmanFilter(loops, mask, formalVariances, EpochRows.of(columns, mask.length));
    }
}
