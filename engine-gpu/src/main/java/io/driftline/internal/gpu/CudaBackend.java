package io.driftline.internal.gpu;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.gpu.Program.Product;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Writes each operation as a {@link Program}. Dense algebra that would cost more to move than to do stays on the host.
 */
final class CudaBackend implements Backend {
    /** A 27-year fit holds about 8 MB of heap while it waits. */
    private static final long HEAP_PER_FIT = 16 << 20;

    private static final int MOST_FITS_IN_FLIGHT = 256;

    private final Dispatcher dispatcher;
    private final Backend host;
    private final ResidentPool pool;

    CudaBackend(Dispatcher dispatcher, Backend host) {
        this.dispatcher = dispatcher;
        this.host = host;
        pool = new ResidentPool(dispatcher.opened().residentSize());
    }

    @Override
    public String name() {
        return "cuda";
    }

    @Override
    public String description() {
        return dispatcher.opened().name() + ", with " + host.name() + " on the host";
    }

    @Override
    public int fitsInFlight() {
        return Math.clamp(Runtime.getRuntime().maxMemory() / HEAP_PER_FIT, 1, MOST_FITS_IN_FLIGHT);
    }

    @Override
    public <T> T runFit(Supplier<T> fit) {
        dispatcher.fitBegan();
        try {
            return fit.get();
        } finally {
            dispatcher.fitEnded();
        }
    }

    @Override
    public double[] waveletVariances(double[] series, int levels) {
        int n = series.length;
        var program = new Program(n);
        Address x = program.input(series);
        Address variances = program.output(levels);
        program.launch(
                Kernel.WAVELET_PRODUCTS, 1, n, _ -> List.of(x, x, n, levels, variances, program.temporary(4L * n)));
        dispatcher.run(program);
        return program.read(variances, levels);
    }

    @Override
    public double[][] waveletFilterProducts(double[] series, int levels) {
        int n = series.length;
        var program = new Program(n);
        Address products = program.output((long) levels * n);
        program.launch(
                Kernel.FILTER_PRODUCTS,
                1,
                n,
                _ -> List.of(program.input(series), n, levels, products, n, program.temporary(2L * n)));
        dispatcher.run(program);
        return program.read(products, levels, n);
    }

    @Override
    public double[][] waveletVarianceCovariance(double[] autocovariance, int levels) {
        int n = autocovariance.length;
        var program = new Program(n);
        Address lags = program.input(autocovariance);
        Address upper = program.output((long) levels * levels);
        program.launch(
                Kernel.WAVELET_COVARIANCE,
                levels,
                n,
                j -> List.of(lags, n, levels, j, upper.plus(j * levels + j), program.temporary(4L * n)));
        dispatcher.run(program);
        double[][] covariance = program.read(upper, levels, levels);
        for (int j = 0; j < levels; j++) {
            for (int k = 0; k < j; k++) {
                covariance[j][k] = covariance[k][j];
            }
        }
        return covariance;
    }

    @Override
    public Projection project(double[] mask, double[][] basis, double[][] dual) {
        double[][] none = {};
        return new CudaProjection(dispatcher, pool, host.project(mask, none, none), mask, basis, dual);
    }

    @Override
    public double[][] toeplitzProducts(double[] firstColumn, double[][] columns) {
        int n = firstColumn.length;
        var program = new Program(n);
        Address products = program.output((long) columns.length * n);
        program.toeplitzProducts(
                firstColumn, program.forward(program.input(columns), columns.length), columns.length, products);
        dispatcher.run(program);
        return program.read(products, columns.length, n);
    }

    @Override
    public double[] crossCorrelation(double[][] left, double[][] right) {
        return summedProduct(Product.CORRELATION, left, right);
    }

    @Override
    public double[] convolution(double[] filter, double[] series) {
        return summedProduct(Product.CONVOLUTION, new double[][] {filter}, new double[][] {series});
    }

    private double[] summedProduct(Product kind, double[][] left, double[][] right) {
        int n = left[0].length;
        var program = new Program(n);
        Address leftSpectra = program.forward(program.input(left), left.length);
        Address rightSpectra = program.forward(program.input(right), right.length);
        Address result = program.output(n);
        program.inverse(result, 1, _ -> Program.product(kind, leftSpectra, rightSpectra, left.length, 0));
        dispatcher.run(program);
        return program.read(result, n);
    }

    @Override
    public Optional<Predictor> levinson(double[] autocovariance) {
        int n = autocovariance.length;
        var program = new Program(n);
        Address filter = program.output(n);
        Address scalars = program.output(2);
        program.launch(
                Kernel.LEVINSON,
                1,
                n,
                _ -> List.of(program.input(Arrays.copyOf(autocovariance, n + 1)), n, filter, scalars));
        dispatcher.run(program);
        double[] result = program.read(scalars, 2);
        return result[0] > 0
                ? Optional.of(new Predictor(program.read(filter, n), result[0], result[1]))
                : Optional.empty();
    }

    @Override
    public double[][] inverseProducts(Predictor predictor, double[][] columns) {
        double[] a = predictor.errorFilter();
        double[] b = predictor.reversedFilter();
        double scale = 1 / predictor.errorVariance();
        int n = a.length;
        var program = new Program(n);
        long size = program.spectrumSize();
        Address factors = program.forward(program.input(a, b, times(scale, a), times(-scale, b)), 4);
        Address spectra = program.forward(program.input(columns), columns.length);
        Address halves = program.temporary(2L * columns.length * n);
        program.inverse(
                halves,
                2 * columns.length,
                i -> Program.product(
                        Product.CORRELATION, factors.plus(i % 2 * size), spectra.plus(i / 2 * size), 1, 0));
        Address halfSpectra = program.forward(halves, 2 * columns.length);
        Address products = program.output((long) columns.length * n);
        program.inverse(
                products,
                columns.length,
                c -> Program.product(
                        Product.CONVOLUTION, factors.plus(2 * size), halfSpectra.plus(2 * c * size), 2, 0));
        dispatcher.run(program);
        return program.read(products, columns.length, n);
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    @Override
    public KalmanFilter kalmanFilter(double[] mask, double[] formalVariances, double[][] columns) {
        return new CudaKalmanFilter(
                dispatcher, pool, host.kalmanFilter(mask, formalVariances, columns), mask, formalVariances, columns);
    }

    @Override
    public double[] embeddingRoot(double[] autocovariance) {
        return host.embeddingRoot(autocovariance);
    }

    @Override
    public double[][] innerProducts(double[][] left, double[][] right) {
        return host.innerProducts(left, right);
    }

    @Override
    public void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources) {
        host.subtractCombinations(targets, coefficients, sources);
    }

    @Override
    public double[][] inverseBlock(Predictor predictor, int[] indices) {
        return host.inverseBlock(predictor, indices);
    }

    @Override
    public boolean cholesky(double[][] lower) {
        return host.cholesky(lower);
    }
}
