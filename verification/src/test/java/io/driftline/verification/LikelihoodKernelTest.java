package io.driftline.verification;

import static io.driftline.verification.Checks.assertClose;
import static io.driftline.verification.Checks.gaussians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import io.driftline.internal.engine.StateSpaceModel.Carrier;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.verification.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The backend operations of the likelihood against their dense definitions. The length is the seed. */
@Tag("kernels")
class LikelihoodKernelTest {
    private static final double TOLERANCE = 1e-11;

    static Stream<Arguments> lengths() {
        return Checks.onEveryBackend(1, 2, 3, 7, 8, 9, 16, 17, 33, 63, 64, 65, 130);
    }

    private static double[] lags(int n) {
        return IntStream.range(0, n)
                .mapToDouble(h -> Math.cos(0.3 * h) / Math.sqrt(1 + h))
                .toArray();
    }

    private static double[][] lowerTriangle(SimpleMatrix matrix) {
        double[][] rows = matrix.toArray2();
        Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], i + 1));
        return rows;
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void convolution(Backend backend, int n) {
        double[][] pair = gaussians(new SplittableRandom(n), 2, n);
        assertClose(
                backend.convolution(pair[0], pair[1]),
                Dense.lowerToeplitz(pair[0]).mult(Dense.columns(pair[1])).getDDRM().data,
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void toeplitzInverse(Backend backend, int n) {
        var random = new SplittableRandom(n);
        SimpleMatrix covariance = Dense.toeplitz(lags(n));
        SimpleMatrix inverse = covariance.invert();
        Predictor predictor = backend.levinson(lags(n)).orElseThrow();
        assertThat(predictor.logDeterminant()).isCloseTo(Dense.logDeterminant(covariance), within(TOLERANCE));

        double[][] columns = gaussians(random, 2, n);
        assertClose(
                backend.inverseProducts(predictor, columns),
                new SimpleMatrix(columns).mult(inverse).toArray2(),
                TOLERANCE);
        for (double share : new double[] {0.3, 1}) {
            int[] indices = IntStream.range(0, n)
                    .filter(t -> t == n / 2 || random.nextDouble() < share)
                    .toArray();
            assertClose(
                    backend.inverseBlock(predictor, indices), lowerTriangle(Dense.block(inverse, indices)), TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void cholesky(Backend backend, int n) {
        SimpleMatrix covariance = Dense.toeplitz(lags(n));
        double[][] factor = lowerTriangle(covariance);
        assertThat(backend.cholesky(factor)).isTrue();
        assertClose(factor, lowerTriangle(Dense.cholesky(covariance)), TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void whatIsNotPositiveDefiniteIsReported(Backend backend, int n) {
        double[] lags = lags(n);
        lags[n - 1] = -5;
        assertThat(backend.levinson(lags)).isEmpty();
        assertThat(backend.cholesky(lowerTriangle(Dense.toeplitz(lags)))).isFalse();
        var negative =
                new StateSpaceModel(new double[0], List.of(), new double[0], new double[0][], new double[0][], -1, 0);
        try (KalmanFilter filter = backend.kalmanFilter(lags, new double[0], new double[][] {lags})) {
            assertThat(filter.whiten(List.of(negative)).getFirst().logDeterminant())
                    .isNaN();
        }
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void kalmanFilter(Backend backend, int n) {
        var random = new SplittableRandom(n);
        double[] mask = random.doubles(n).map(u -> u < 0.3 ? 0 : 1).toArray();
        mask[n / 2] = 1;
        int[] observed = IntStream.range(0, n).filter(t -> mask[t] == 1).toArray();
        double[] formal = random.doubles(n, 0.5, 2).toArray();
        for (int[] shape : new int[][] {{0, 1}, {1, 4}, {9, 7}, {17, 18}}) {
            SimpleMatrix rows = new SimpleMatrix(gaussians(random, shape[1], n)).mult(SimpleMatrix.diag(mask));
            List<StateSpaceModel> models = List.of(model(random, shape[0], false), model(random, shape[0], true));
            try (KalmanFilter filter = backend.kalmanFilter(mask, formal, rows.toArray2())) {
                List<Whitened> results = filter.whiten(models);
                for (int i = 0; i < models.size(); i++) {
                    SimpleMatrix covariance = Dense.block(Dense.covariance(models.get(i), formal), observed);
                    SimpleMatrix picker = Dense.picker(n, observed);
                    SimpleMatrix solved = rows.mult(picker.transpose())
                            .mult(covariance.invert())
                            .mult(picker);
                    assertThat(results.get(i).logDeterminant())
                            .isCloseTo(Dense.logDeterminant(covariance), within(n * TOLERANCE));
                    assertClose(
                            results.get(i).gram(), solved.mult(rows.transpose()).toArray2(), TOLERANCE);
                    assertClose(filter.solve(models.get(i)), solved.toArray2(), TOLERANCE);
                }
            }
        }
    }

    private static StateSpaceModel model(SplittableRandom random, int states, boolean withBlockAndCarriers) {
        double[] poles = random.doubles(states, -1, 1).toArray();
        List<Block> blocks = List.of();
        List<Carrier> carriers = List.of();
        if (withBlockAndCarriers && states > 3) {
            carriers = List.of(new Carrier(1, 2, 0.7, 0), new Carrier(3, states - 8, 2.9, 1.2));
            Arrays.fill(poles, states - 5, states, 1);
            blocks = List.of(
                    new Block(states - 5, new double[][] {{0.5, 1, 0}, {-0.3, 0, 1}, {0.1, 0, 0}}),
                    new Block(states - 2, new double[][] {{0.8, 0.3}, {-0.4, 0.7}}));
        }
        double[][] disturbance = covariance(random, states);
        for (Carrier carrier : carriers) {
            IntPredicate carried = i -> i >= carrier.first() && i < carrier.first() + carrier.count();
            for (int i = 0; i < states; i++) {
                for (int k = 0; k < states; k++) {
                    disturbance[i][k] *= carried.test(i) == carried.test(k) ? 1 : 0;
                }
            }
        }
        return new StateSpaceModel(
                poles,
                blocks,
                random.doubles(states, -1, 1).toArray(),
                carriers,
                disturbance,
                covariance(random, states),
                0.3,
                0.7);
    }

    private static double[][] covariance(SplittableRandom random, int size) {
        if (size == 0) {
            return new double[0][];
        }
        var root = new SimpleMatrix(gaussians(random, size, 2));
        return root.mult(root.transpose()).toArray2();
    }

    static Stream<Arguments> memories() {
        return Checks.onEveryBackend(0.3, 0.6);
    }

    /** The recursion ends early, and the block and its factor are banded. An echo must not be missed. */
    @ParameterizedTest
    @MethodSource("memories")
    void shortMemoryIsExactToo(Backend backend, double decay) {
        int n = 400;
        double[] lags = IntStream.range(0, n)
                .mapToDouble(h -> (1 + h) * Math.pow(decay, h) + (h == 0 ? 2 : 0))
                .toArray();
        for (double echo : new double[] {0, 0.5}) {
            lags[350] = echo;
            SimpleMatrix covariance = Dense.toeplitz(lags);
            Predictor predictor = backend.levinson(lags).orElseThrow();
            assertThat(predictor.logDeterminant()).isCloseTo(Dense.logDeterminant(covariance), within(TOLERANCE));
            SimpleMatrix inverse = covariance.invert();
            double[][] block =
                    backend.inverseBlock(predictor, IntStream.range(0, n).toArray());
            assertClose(block, lowerTriangle(inverse), TOLERANCE);
            assertThat(backend.cholesky(block)).isTrue();
            var factor = new SimpleMatrix(
                    Arrays.stream(block).map(row -> Arrays.copyOf(row, n)).toArray(double[][]::new));
            assertClose(factor.mult(factor.transpose()).toArray2(), inverse.toArray2(), TOLERANCE);
        }
    }
}
