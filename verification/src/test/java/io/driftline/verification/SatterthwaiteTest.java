package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.TrajectoryFit;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.methods.LikelihoodMethod;
import io.driftline.internal.methods.Problem;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.regression.Design;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.solvers.SolverKind;
import io.driftline.internal.verification.Dense;
import io.driftline.internal.verification.DenseLikelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The degrees of freedom of the rate's interval, 2σ⁴ / Var(σ²), against computations that share no code with them. */
class SatterthwaiteTest {
    private static final int EPOCHS = 160;
    private static final double STEP = 0.01;
    private static final Trajectory LINE = Trajectory.standard().withPeriods();
    private static final Estimator ESTIMATOR = Estimator.defaults().withoutOutlierRejection();
    private static final double[][] DESIGN = IntStream.range(0, EPOCHS)
            .mapToObj(t -> new double[] {1, t / 365.25})
            .toArray(double[][]::new);

    private static Simulation gappy(String noise, int epochs) {
        return Simulation.of(NoiseModel.parse(noise), epochs).withGaps(Gaps.random(0.15));
    }

    @Test
    void whiteNoiseGivesStudentsOwnInterval() {
        TrajectoryFit fit = ESTIMATOR
                .withMethod(FitMethod.RMLE)
                .withNoise("white")
                .fit(gappy("white(variance=3)", 30).generate(1), LINE);
        int dof = fit.observed() - 2;
        assertThat(fit.trend().dof()).isCloseTo(dof, within(1e-6));
        assertThat((fit.trend().high() - fit.trend().value()) / fit.trend().sigma())
                .isCloseTo(new TDistribution(dof).inverseCumulativeProbability(0.975), within(1e-6));
    }

    /**
     * A search keeps the curvature of its last step, which begins a little off the top. So the formula is checked on a
     * search that starts at the top, and an ordinary one by what that does to its interval.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            white+flicker | white(variance=%s)+flicker(variance=%s) | true
            white+flicker | white(variance=%s)+flicker(variance=%s) | false
            powerlaw      | powerlaw(variance=%s,kappa=-%s)         | true
            ar1           | ar1(variance=%s,phi=%s)                 | true
            """)
    void theLikelihoodsAreThoseOfDenseDerivatives(String model, String withValues, boolean restricted) {
        for (int seed = 1; seed <= 3; seed++) {
            TimeSeries series = gappy(withValues.formatted(1, 0.7), EPOCHS).generate(seed);
            TrajectoryFit fit = ESTIMATOR
                    .withMethod(restricted ? FitMethod.RMLE : FitMethod.MLE)
                    .withNoise(model)
                    .fit(series, LINE);
            double[] top = fit.noise().stream()
                    .flatMap(term -> term.parameters().stream())
                    .filter(parameter -> !parameter.fixed() && !parameter.name().equals("amplitude"))
                    .mapToDouble(parameter -> Math.abs(parameter.value()))
                    .toArray();
            var logLikelihood = new double[3][3];
            var logVariance = new double[3][3];
            for (int i = 0; i < 3; i++) {
                for (int k = 0; k < 3; k++) {
                    Autocovariance noise = Notation.parse(
                                    withValues.formatted(top[0] * (1 + STEP * (i - 1)), top[1] * (1 + STEP * (k - 1))))
                            .autocovariance(new Grid(EPOCHS, 1));
                    DenseLikelihood dense =
                            DenseLikelihood.of(noise.level(), Dense.toeplitz(noise.lags()), DESIGN, series.values());
                    logLikelihood[i][k] = restricted ? dense.restricted() : dense.plain();
                    logVariance[i][k] = Math.log(dense.covariance().get(1, 1));
                }
            }
            double dof = dof(logLikelihood, logVariance);
            assertThat(dofFromTheTop(series, model, withValues.formatted(top[0], top[1]), restricted))
                    .as("seed %d", seed)
                    .isCloseTo(dof, withinPercentage(2));
            assertThat((fit.trend().high() - fit.trend().value()) / fit.trend().sigma())
                    .isCloseTo(new TDistribution(dof).inverseCumulativeProbability(0.975), withinPercentage(2));
        }
    }

    private static double dofFromTheTop(TimeSeries series, String model, String top, boolean restricted) {
        Backend backend = Backends.select("plain");
        var design = new Design(
                List.of("level", "rate"),
                c -> Arrays.stream(DESIGN).mapToDouble(row -> row[c]).toArray(),
                List.of());
        return new Problem(
                        LeastSquares.of(backend, design, series.values()),
                        new Grid(EPOCHS, 1),
                        Notation.parse(model),
                        SolverKind.TOEPLITZ,
                        true,
                        Optional.of(Notation.parse(top)))
                .solvedBy(new LikelihoodMethod(restricted), backend)
                .solution()
                .errors()
                .get(1)
                .dof();
    }

    /** From the values at three by three points about the top; the size of the step cancels. */
    private static double dof(double[][] top, double[][] logVariance) {
        double mixed = (top[2][0] + top[0][2] - top[2][2] - top[0][0]) / 4;
        var information = new SimpleMatrix(new double[][] {
            {2 * top[1][1] - top[0][1] - top[2][1], mixed}, {mixed, 2 * top[1][1] - top[1][0] - top[1][2]}
        });
        var gradient = new SimpleMatrix(
                new double[] {(logVariance[2][1] - logVariance[0][1]) / 2, (logVariance[1][2] - logVariance[1][0]) / 2
                });
        return 2 / gradient.dot(information.solve(gradient));
    }

    /** Over 400 series the variance of σ² is known to 7 %. */
    @ParameterizedTest
    @EnumSource(names = {"GMWMX", "GMWMX2"})
    void thoseOfWaveletMomentsAreTheScatterOfTheVariance(FitMethod method) {
        Simulation simulation = gappy("white(variance=1)+flicker(variance=1)", 1000);
        Estimator estimator = ESTIMATOR.withMethod(method).withNoise("white+flicker");
        List<Estimate> rates = IntStream.range(0, 400)
                .mapToObj(seed -> estimator.fit(simulation.generate(seed), LINE).trend())
                .toList();
        double[] variances =
                rates.stream().mapToDouble(rate -> rate.sigma() * rate.sigma()).toArray();
        double stated = rates.stream()
                .mapToDouble(rate -> 2 * Math.pow(rate.sigma(), 4) / rate.dof())
                .average()
                .orElseThrow();
        double mean = Arrays.stream(variances).average().orElseThrow();
        double scatter = Arrays.stream(variances)
                .map(variance -> (variance - mean) * (variance - mean))
                .average()
                .orElseThrow();
        assertThat(stated).isCloseTo(scatter, withinPercentage(21));
    }
}
