package io.driftline.internal.verification;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Solver;
import io.driftline.TimeSeries;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.noise.Resolution;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Every backend operation on one seeded problem, each with its result as one array. */
final class Operations {
    private static final String NOISE = "white(variance=1)+flicker(variance=1)";
    private static final double ROUNDING = 1e-9;

    /** A search may stop a step sooner or later. */
    private static final double WHOLE_FIT = 1e-3;

    record Operation(String name, double tolerance, Function<Backend, double[]> run) {}

    private final TimeSeries series;
    private final double[] mask;
    private final int[] gaps;
    private final double[][] columns = new double[6][];
    private final double[] lags;
    private final int levels;
    private final StateSpaceModel model;
    private final Predictor predictor;
    private final double[][] gapBlock;

    Operations(int epochs) {
        series = Simulation.of(NoiseModel.parse(NOISE), epochs)
                .withGaps(Gaps.random(0.1))
                .generate(1);
        mask = Arrays.stream(series.values())
                .map(value -> Double.isNaN(value) ? 0 : 1)
                .toArray();
        gaps = IntStream.range(0, epochs).filter(t -> mask[t] == 0).toArray();
        var random = new SplittableRandom(1);
        Arrays.setAll(
                columns,
                _ -> Arrays.stream(mask)
                        .map(z -> z * random.nextGaussian() / Math.sqrt(epochs))
                        .toArray());
        Backend plain = Backends.select("plain");
        var grid = new Grid(epochs, 1);
        NoiseSum noise = Notation.parse(NOISE + "+bandpass(variance=0.1,period=20,phi=0.9)");
        lags = noise.autocovariance(grid).values();
        levels = WaveletEstimate.levels(epochs);
        model = noise.stateSpace(grid, Resolution.STANDARD, plain);
        predictor = plain.levinson(lags).orElseThrow();
        gapBlock = plain.inverseBlock(predictor, gaps);
    }

    List<Operation> all() {
        double[] decaying =
                IntStream.range(0, 256).mapToDouble(h -> Math.pow(0.8, h)).toArray();
        return List.of(
                kernel("wavelet variances", backend -> backend.waveletVariances(columns[0], levels)),
                kernel("wavelet filter products", backend -> flat(backend.waveletFilterProducts(columns[0], levels))),
                kernel("wavelet variance covariance", backend -> flat(backend.waveletVarianceCovariance(lags, levels))),
                projected("wavelet weights", projection -> flat(projection.waveletWeights(levels))),
                projected("expected moments", projection -> {
                    Projection.Expectations expected = projection.expectations(lags, levels);
                    return flat(
                            expected.waveletVariances(),
                            expected.sampleAutocovariance(),
                            flat(expected.coefficientCovariance()));
                }),
                projected("coefficient covariance", projection -> flat(projection.coefficientCovariance(lags))),
                kernel("Toeplitz products", backend -> flat(backend.toeplitzProducts(lags, columns))),
                kernel("cross-correlation", backend -> backend.crossCorrelation(columns, columns)),
                kernel("convolution", backend -> backend.convolution(lags, columns[0])),
                kernel("embedding root", backend -> backend.embeddingRoot(decaying)),
                kernel("tall matrix products", backend -> {
                    double[][] targets = copy(columns);
                    backend.subtractCombinations(targets, backend.innerProducts(columns, columns), columns);
                    return flat(targets);
                }),
                kernel(
                        "Levinson recursion",
                        backend -> backend.levinson(lags)
                                .map(Predictor::errorFilter)
                                .orElse(new double[0])),
                kernel("inverse Toeplitz products", backend -> flat(backend.inverseProducts(predictor, columns))),
                kernel("gap block", backend -> flat(backend.inverseBlock(predictor, gaps))),
                kernel("Cholesky factor", backend -> {
                    double[][] factor = copy(gapBlock);
                    return backend.cholesky(factor) ? flat(factor) : new double[0];
                }),
                filtered("Kalman pass", filter -> {
                    Whitened whitened = filter.whiten(List.of(model)).getFirst();
                    return flat(new double[] {whitened.logDeterminant() / mask.length}, flat(whitened.gram()));
                }),
                filtered("Kalman solve", filter -> flat(filter.solve(model))),
                fit("fit by gmwmx", FitMethod.GMWMX, Solver.AUTO),
                fit("fit by gmwmx2", FitMethod.GMWMX2, Solver.AUTO),
                fit("fit by rmle, state-space", FitMethod.RMLE, Solver.STATE_SPACE),
                fit("fit by rmle, toeplitz", FitMethod.RMLE, Solver.TOEPLITZ));
    }

    private static Operation kernel(String name, Function<Backend, double[]> run) {
        return new Operation(name, ROUNDING, run);
    }

    private Operation projected(String name, Function<Projection, double[]> run) {
        return kernel(name, backend -> {
            try (Projection projection =
                    backend.project(mask, Arrays.copyOf(columns, 3), Arrays.copyOfRange(columns, 3, 6))) {
                return run.apply(projection);
            }
        });
    }

    private Operation filtered(String name, Function<KalmanFilter, double[]> run) {
        return kernel(name, backend -> {
            try (KalmanFilter filter = backend.kalmanFilter(mask, new double[0], columns)) {
                return run.apply(filter);
            }
        });
    }

    private Operation fit(String name, FitMethod method, Solver solver) {
        return new Operation(name, WHOLE_FIT, backend -> {
            Estimate trend = Estimator.defaults()
                    .withMethod(method)
                    .withSolver(solver)
                    .withBackend(backend.name())
                    .fit(series)
                    .trend();
            return new double[] {trend.value(), trend.sigma()};
        });
    }

    private static double[][] copy(double[][] arrays) {
        return Arrays.stream(arrays).map(double[]::clone).toArray(double[][]::new);
    }

    private static double[] flat(double[]... arrays) {
        return Arrays.stream(arrays).flatMapToDouble(Arrays::stream).toArray();
    }
}
