package io.driftline.verification;

import static io.driftline.verification.Checks.assertClose;
import static io.driftline.verification.Checks.gaussians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.verification.Dense;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every backend operation against its dense definition. The length is the seed. */
@Tag("kernels")
class KernelContractTest {
    private static final double TOLERANCE = 2e-13;

    /** Around the lane counts and cache blocks, primes, and lengths that take each radix. */
    static Stream<Arguments> lengths() {
        return Checks.onEveryBackend(
                1, 2, 3, 5, 7, 8, 9, 15, 16, 17, 33, 48, 79, 143, 240, 399, 1023, 1024, 1025, 2557);
    }

    static Stream<Arguments> shortLengths() {
        return Checks.onEveryBackend(2, 3, 4, 5, 7, 8, 9, 16, 17, 31, 32, 33, 67, 128, 149);
    }

    static Stream<Arguments> powersOfTwo() {
        return Checks.onEveryBackend(16, 32, 256);
    }

    private static int allLevels(int n) {
        return 31 - Integer.numberOfLeadingZeros(n);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void toeplitzProducts(Backend backend, int n) {
        var random = new SplittableRandom(n);
        double[] lags = gaussians(random, 1, n)[0];
        double[][] columns = gaussians(random, 2, n);
        assertClose(
                backend.toeplitzProducts(lags, columns),
                new SimpleMatrix(columns).mult(Dense.toeplitz(lags)).toArray2(),
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void crossCorrelation(Backend backend, int n) {
        var random = new SplittableRandom(n);
        double[][] left = gaussians(random, 3, n);
        double[][] right = gaussians(random, 3, n);
        assertClose(
                backend.crossCorrelation(left, right),
                Dense.diagonalSums(Dense.columns(left).mult(new SimpleMatrix(right))),
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("powersOfTwo")
    void embeddingRootSquaresToTheEmbedding(Backend backend, int n) {
        double[] lags =
                IntStream.range(0, n).mapToDouble(h -> Math.pow(-0.6, h)).toArray();
        SimpleMatrix root = skewCirculant(backend.embeddingRoot(lags));
        assertClose(root.mult(root).toArray2(), skewCirculant(lags).toArray2(), TOLERANCE);

        lags[1] = 2;
        assertThat(backend.embeddingRoot(lags)).isEmpty();
    }

    private static SimpleMatrix skewCirculant(double[] lags) {
        double[] column = Arrays.copyOf(lags, 2 * lags.length);
        for (int h = 1; h < lags.length; h++) {
            column[column.length - h] = -lags[h];
        }
        return Dense.toeplitz(column);
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void tallMatrixProducts(Backend backend, int n) {
        var random = new SplittableRandom(n);
        for (int[] shape : new int[][] {{1, 1}, {2, 3}, {4, 2}, {5, 7}}) {
            double[][] left = gaussians(random, shape[0], n);
            double[][] right = gaussians(random, shape[1], n);
            double[][] coefficients = gaussians(random, shape[0], shape[1]);
            var leftRows = new SimpleMatrix(left);
            assertClose(
                    backend.innerProducts(left, right),
                    leftRows.mult(Dense.columns(right)).toArray2(),
                    TOLERANCE);
            backend.subtractCombinations(left, coefficients, right);
            assertClose(
                    left,
                    leftRows.minus(new SimpleMatrix(coefficients).mult(new SimpleMatrix(right)))
                            .toArray2(),
                    TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("shortLengths")
    void waveletVariances(Backend backend, int n) {
        double[] x = gaussians(new SplittableRandom(n), 1, n)[0];
        double[] expected = IntStream.rangeClosed(1, allLevels(n))
                .mapToDouble(level ->
                        Dense.waveletForm(n, level).mult(Dense.columns(x)).dot(Dense.columns(x)))
                .toArray();
        assertClose(backend.waveletVariances(x, allLevels(n)), expected, TOLERANCE);

        double[][] products = backend.waveletFilterProducts(x, allLevels(n));
        for (int level = 1; level <= allLevels(n); level++) {
            assertClose(
                    products[level - 1],
                    Dense.waveletForm(n, level).mult(Dense.columns(x)).getDDRM().data,
                    TOLERANCE);
        }
    }

    @ParameterizedTest
    @MethodSource("shortLengths")
    void waveletVarianceCovariance(Backend backend, int n) {
        double[] lags =
                IntStream.range(0, n).mapToDouble(h -> Math.pow(1 + h, -0.4)).toArray();
        assertClose(
                backend.waveletVarianceCovariance(lags, allLevels(n)),
                Dense.waveletVarianceCovariance(Dense.toeplitz(lags), allLevels(n)),
                TOLERANCE);
    }

    @ParameterizedTest
    @MethodSource("shortLengths")
    void projections(Backend backend, int n) {
        var random = new SplittableRandom(n);
        for (double missing : new double[] {0, 0.4}) {
            double[] mask = random.doubles(n).map(u -> u < missing ? 0 : 1).toArray();
            mask[0] = 1;
            mask[n - 1] = 1;
            double[][] basis = maskedColumns(random, mask);
            double[][] orthonormal = new SimpleMatrix(basis)
                    .svd(true)
                    .getV()
                    .transpose()
                    .mult(SimpleMatrix.diag(mask))
                    .toArray2();
            checkProjection(backend, mask, orthonormal, orthonormal, random);
            checkProjection(backend, mask, basis, maskedColumns(random, mask), random);
        }
    }

    private static double[][] maskedColumns(SplittableRandom random, double[] mask) {
        int n = mask.length;
        int columns = (int) Math.min(1 + n % 6, Arrays.stream(mask).sum() / 2);
        return new SimpleMatrix(gaussians(random, columns, n))
                .mult(SimpleMatrix.diag(mask))
                .divide(Math.sqrt(n))
                .toArray2();
    }

    private static void checkProjection(
            Backend backend, double[] mask, double[][] basis, double[][] dual, SplittableRandom random) {
        int n = mask.length;
        // Positive definite, so that no quadratic form cancels to nothing and hides the scale of its rounding.
        double[] lags = IntStream.range(0, n)
                .mapToDouble(h -> h == 0 ? 12 : random.nextDouble(-1, 1) / h)
                .toArray();
        SimpleMatrix maker = Dense.residualMaker(mask, basis, dual);
        try (Projection projection = backend.project(mask, basis, dual)) {
            double[][] weights = projection.waveletWeights(allLevels(n));
            for (int level = 1; level <= allLevels(n); level++) {
                double[] expected = Dense.diagonalSums(
                        maker.transpose().mult(Dense.waveletForm(n, level)).mult(maker));
                Arrays.setAll(expected, h -> h == 0 ? expected[h] : 2 * expected[h]);
                assertClose(weights[level - 1], expected, TOLERANCE);
            }
            checkExpectations(projection, maker, dual, lags);
            checkExpectations(projection, maker, dual, Arrays.copyOf(new double[] {3}, n));
        }
    }

    private static void checkExpectations(Projection projection, SimpleMatrix maker, double[][] dual, double[] lags) {
        int n = lags.length;
        SimpleMatrix sigma = Dense.toeplitz(lags);
        SimpleMatrix ofResiduals = maker.mult(sigma).mult(maker.transpose());
        Projection.Expectations actual = projection.expectations(lags, allLevels(n));
        double[] variances = IntStream.rangeClosed(1, allLevels(n))
                .mapToDouble(level ->
                        Dense.waveletForm(n, level).elementMult(ofResiduals).elementSum())
                .toArray();
        assertClose(actual.waveletVariances(), variances, TOLERANCE);
        assertClose(actual.sampleAutocovariance(), Dense.diagonalSums(ofResiduals.divide(n)), TOLERANCE);
        double[][] ofCoefficients =
                new SimpleMatrix(dual).mult(sigma).mult(Dense.columns(dual)).toArray2();
        assertClose(projection.coefficientCovariance(lags), ofCoefficients, TOLERANCE);
        assertClose(actual.coefficientCovariance(), ofCoefficients, TOLERANCE);
    }

    /** White noise without regressors has the wavelet variance 1/L; this length is beyond dense algebra. */
    @ParameterizedTest
    @MethodSource("longLength")
    void weightsOfALongSeriesGiveTheWhiteNoiseLaw(Backend backend, int n) {
        double[] mask = new double[n];
        Arrays.fill(mask, 1);
        double[][] none = new double[0][];
        try (Projection projection = backend.project(mask, none, none)) {
            double[][] weights = projection.waveletWeights(allLevels(n));
            for (int level = 1; level <= weights.length; level++) {
                assertThat(weights[level - 1][0]).isCloseTo(Math.scalb(1.0, -level), withinPercentage(1e-9));
            }
        }
    }

    static Stream<Arguments> longLength() {
        return Checks.onEveryBackend(10_033);
    }
}
