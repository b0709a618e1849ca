package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.BackendStatus;
import io.driftline.Estimator;
import io.driftline.Fit;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Solver;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.verification.Dense;
import io.driftline.internal.verification.DenseLikelihood;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both solvers on every backend against dense algebra, for given noise, with gaps of every kind. */
class LikelihoodDenseTest {
    private static final int EPOCHS = 250;
    private static final Trajectory TRAJECTORY = Trajectory.standard().withPeriods(40);
    private static final List<Solver> BOTH = List.of(Solver.TOEPLITZ, Solver.STATE_SPACE);

    /** None; then a tenth, a half and four fifths, scattered and in blocks. */
    private static final List<Gaps> GAPS = List.of(
            Gaps.none(),
            Gaps.random(0.1),
            Gaps.random(0.5),
            Gaps.random(0.8),
            Gaps.markov(0.1 / 9, 0.1),
            Gaps.markov(0.1, 0.1),
            Gaps.markov(0.2, 0.05));

    private static final double[][] DESIGN = IntStream.range(0, EPOCHS)
            .mapToObj(t -> new double[] {1, t / 365.25, Math.cos(Math.PI * t / 20), Math.sin(Math.PI * t / 20)})
            .toArray(double[][]::new);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "white(variance=2)",
                "flicker(variance=2)",
                "randomwalk(variance=2)",
                "white(variance=1)+flicker(variance=2)+randomwalk(variance=0.1)",
                "powerlaw(variance=2,kappa=-0.2)",
                "powerlaw(variance=2,kappa=-2.2)",
                "powerlaw(variance=2,kappa=0.6)",
                "powerlaw(variance=2,kappa=0.98)",
                "powerlaw(variance=2,kappa=-2.9)",
                "white(variance=3)+powerlaw(variance=2,kappa=-2.98)",
                "ggm(variance=2,kappa=-1.6,decay=0.01)",
                "ggm(variance=2,kappa=-2.9,decay=0.5)",
                "ar1(variance=2,phi=-0.8)",
                "arma(p=2,q=2,variance=2,phi1=1.1,phi2=-0.4,theta1=0.5,theta2=0.2)",
                "arma(p=0,q=1,variance=2,theta=-0.7)+flicker(variance=1)",
                "white(variance=1)+bandpass(variance=2,period=30,phi=0.98)"
            })
    void termsThatBothSolversTake(String noise) {
        checkStationary(noise, BOTH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "white(variance=1)+matern(variance=9,lambda=0.05,alpha=1.7)",
                "fgn(variance=2,hurst=0.9)",
                "ggm(variance=2,kappa=-0.9,decay=0)",
                "arfima(p=1,q=1,variance=2,phi=0.5,theta=0.3,d=0.35)"
            })
    void termsThatOnlyToeplitzTakes(String noise) {
        checkStationary(noise, List.of(Solver.TOEPLITZ));
    }

    private static void checkStationary(String noise, List<Solver> solvers) {
        Autocovariance gamma = Notation.parse(noise).autocovariance(new Grid(EPOCHS, 1));
        for (TimeSeries series : withEveryKindOfGap(noise)) {
            var expected = DenseLikelihood.of(gamma.level(), Dense.toeplitz(gamma.lags()), DESIGN, series.values());
            solvers.forEach(solver ->
                    check(series, noise, solver, expected, List.of(FitMethod.MLE, FitMethod.RMLE, FitMethod.GMWMX2)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "flicker, -1, 0",
        "flicker, -1, 1000",
        "randomwalk, -2, 0",
        "randomwalk, -2, 30",
        "powerlaw, -2.9, 0",
        "powerlaw, -2.1, 5",
        "powerlaw, 0.6, 20"
    })
    void noiseThatStartsBeforeTheFirstEpoch(String type, double kappa, int start) {
        String noise = type + "(variance=1,start=" + start + (type.equals("powerlaw") ? ",kappa=" + kappa : "") + ")";
        double[] response = new double[EPOCHS + start];
        Arrays.setAll(response, k -> k == 0 ? 1 : response[k - 1] * (k - 1 - kappa / 2) / k);
        SimpleMatrix filter = Dense.lowerToeplitz(response).rows(start, EPOCHS + start);
        SimpleMatrix exact = filter.mult(filter.transpose());
        double[] lastColumn = IntStream.range(0, EPOCHS)
                .mapToDouble(h -> exact.get(EPOCHS - 1, EPOCHS - 1 - h))
                .toArray();
        List<FitMethod> methods = List.of(FitMethod.MLE, FitMethod.RMLE);
        for (TimeSeries series : withEveryKindOfGap(noise)) {
            check(series, noise, Solver.STATE_SPACE, DenseLikelihood.of(0, exact, DESIGN, series.values()), methods);
            check(
                    series,
                    noise,
                    Solver.TOEPLITZ,
                    DenseLikelihood.of(0, Dense.toeplitz(lastColumn), DESIGN, series.values()),
                    methods);
        }
    }

    @Test
    void whiteNoiseWeightedByFormalErrors() {
        double[] sigmas = new SplittableRandom(1).doubles(EPOCHS, 0.2, 5).toArray();
        Autocovariance flicker = Notation.parse("flicker(variance=1)").autocovariance(new Grid(EPOCHS, 1));
        SimpleMatrix rest =
                Dense.toeplitz(flicker.lags()).plus(2, SimpleMatrix.diag(sigmas).elementPower(2));
        for (TimeSeries series : withEveryKindOfGap("white(variance=9)+flicker(variance=1)")) {
            check(
                    series.withFormalErrors(sigmas),
                    "white(weighted=true,variance=2)+flicker(variance=1)",
                    Solver.STATE_SPACE,
                    DenseLikelihood.of(flicker.level(), rest, DESIGN, series.values()),
                    List.of(FitMethod.MLE, FitMethod.RMLE));
        }
    }

    private static List<TimeSeries> withEveryKindOfGap(String noise) {
        Simulation simulation = Simulation.of(NoiseModel.parse(noise), EPOCHS);
        return GAPS.stream()
                .map(gaps -> simulation.withGaps(gaps).generate(GAPS.indexOf(gaps)))
                .toList();
    }

    private static void check(
            TimeSeries series, String noise, Solver solver, DenseLikelihood expected, List<FitMethod> methods) {
        double sigma = Math.sqrt(expected.covariance().get(1, 1));
        for (BackendStatus backend :
                BackendStatus.all().stream().filter(BackendStatus::usable).toList()) {
            for (FitMethod method : methods) {
                Fit fit = Estimator.defaults()
                        .withBackend(backend.name())
                        .withMethod(method)
                        .withSolver(solver)
                        .withNoise(noise)
                        .withoutOutlierRejection()
                        .fit(series, TRAJECTORY);
                String context = method + " by " + solver + " on " + backend.name() + ", " + series.rows() + " rows";
                assertThat(fit.solver()).contains(solver);
                assertThat(fit.parameter("trend").sigma()).as(context).isCloseTo(sigma, withinPercentage(0.1));
                assertThat(fit.parameter("trend").value())
                        .as(context)
                        .isCloseTo(expected.coefficients().get(1), within(0.002 * sigma));
                if (method != FitMethod.GMWMX2) {
                    assertThat(fit.likelihood().orElseThrow().logLikelihood())
                            .as(context)
                            .isCloseTo(
                                    method == FitMethod.MLE ? expected.plain() : expected.restricted(),
                                    within(solver == Solver.TOEPLITZ ? 1e-6 : 0.01));
                }
            }
        }
    }
}
