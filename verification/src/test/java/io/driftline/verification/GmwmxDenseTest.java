package io.driftline.verification;

import static io.driftline.verification.Checks.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.Fit;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Regression;
import io.driftline.Simulation;
import io.driftline.WaveletVariance;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.verification.Dense;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** With the noise given, a fit is linear algebra, and can be redone with n×n matrices. */
class GmwmxDenseTest {
    private static final int EPOCHS = 150;

    static Stream<Arguments> models() {
        return Checks.onEveryBackend(
                "white(variance=2)+flicker(variance=1)",
                "randomwalk(variance=0.1)+ar1(variance=1,phi=-0.5)",
                "matern(variance=3,lambda=0.2,alpha=1.5)+ggm(variance=1,kappa=-2.5,decay=0.03)");
    }

    @ParameterizedTest
    @MethodSource("models")
    void coefficientsCovarianceAndExpectedWaveletVariances(Backend backend, String noise) {
        double[] y = Simulation.of(NoiseModel.parse(noise), EPOCHS)
                .withGaps(Gaps.markov(0.05, 0.2))
                .generate(1)
                .values();
        double[] mask =
                Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
        SimpleMatrix observed = Dense.columns(
                Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : value).toArray());
        SimpleMatrix sigma = Dense.toeplitz(
                Notation.parse(noise).autocovariance(new Grid(EPOCHS, 1)).values());
        // Without an intercept, with one that is only implied, and with one that comes last.
        for (int variant = 0; variant < 3; variant++) {
            double[][] design = design(variant);
            Fit fit = Estimator.defaults()
                    .withBackend(backend.name())
                    .withNoise(noise)
                    .fit(Regression.of(design, y));

            SimpleMatrix x = SimpleMatrix.diag(mask).mult(new SimpleMatrix(design));
            SimpleMatrix solver = x.pseudoInverse();
            assertClose(
                    fit.parameters().stream().mapToDouble(Estimate::value).toArray(),
                    solver.mult(observed).getDDRM().data,
                    1e-10);
            SimpleMatrix covariance = solver.mult(sigma).mult(solver.transpose());
            assertClose(fit.covariance(), covariance.toArray2(), 1e-10);
            assertThat(fit.parameters().getFirst().sigma())
                    .isCloseTo(Math.sqrt(covariance.get(0, 0)), withinPercentage(1e-7));

            SimpleMatrix maker = SimpleMatrix.diag(mask).minus(x.mult(solver));
            SimpleMatrix ofResiduals = maker.mult(sigma).mult(maker);
            int level = 1;
            for (WaveletVariance.Level actual : fit.waveletVariance().levels()) {
                double expected = Dense.waveletForm(EPOCHS, level++)
                        .elementMult(ofResiduals)
                        .elementSum();
                assertThat(actual.expected().orElseThrow()).isCloseTo(expected, withinPercentage(1e-7));
            }
        }
    }

    private static double[][] design(int variant) {
        return IntStream.range(0, EPOCHS)
                .mapToObj(t -> switch (variant) {
                    case 0 -> new double[] {Math.sin(t / 5.0), t / 100.0};
                    case 1 -> new double[] {Math.sin(t / 5.0), t < 60 ? 1 : 0, t < 60 ? 0 : 2};
                    default -> new double[] {Math.sin(t / 5.0), t / 100.0, 1};
                })
                .toArray(double[][]::new);
    }
}
