package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.Estimator;
import io.driftline.Fit;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.NoiseParameter;
import io.driftline.Simulation;
import io.driftline.Solver;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The search on seeded random problems. {@code -Ddriftline.seeds=N} runs more of them. */
class LikelihoodPropertyTest {
    private static final Estimator RMLE =
            Estimator.defaults().withMethod(FitMethod.RMLE).withoutOutlierRejection();

    /** In ln L: where the search is specified to stop. */
    private static final double SEARCH = 5e-4;

    /** A model, and a truth for it in which {a:b} is drawn evenly and [a:b] is ten to such a power. */
    private static final List<List<String>> FAMILIES = List.of(
            List.of("white+powerlaw", "white(variance=[-2:1])+powerlaw(variance=[-2:0],kappa={-2.7:-0.3})"),
            List.of(
                    "white+flicker+randomwalk",
                    "white(variance=[-1:1])+flicker(variance=[-2:0])+randomwalk(variance=[-4:-1])"),
            List.of("white+ggm", "white(variance=[-1:1])+ggm(variance=1,kappa={-2.7:-0.5},decay=[-4:-0.5])"),
            List.of(
                    "white+powerlaw+ar1",
                    "white(variance=1)+powerlaw(variance=[-2:0],kappa={-2:-0.5})+ar1(variance=[-1:0],phi={-0.9:0.95})"),
            List.of("white+matern", "white(variance=1)+matern(variance=[0:1],lambda=[-2:-0.5],alpha={0.6:2})"),
            List.of("arma(p=2,q=1)", "arma(p=2,q=1,variance=1,phi1={-0.5:0.5},phi2={-0.8:0.4},theta1={-0.8:0.8})"),
            List.of("arfima(p=1)", "arfima(p=1,variance=1,phi={-0.7:0.7},d={-0.4:0.45})"),
            List.of("white+fgn", "white(variance=[-1:0])+fgn(variance=1,hurst={0.6:0.95})"),
            List.of(
                    "flicker+bandpass(period=30)",
                    "flicker(variance=1)+bandpass(variance=[-2:0],period=30,phi={0.8:0.999})"),
            List.of("white+bandpass", "white(variance=1)+bandpass(variance=[-1:0],period=[0.7:1.8],phi={0.9:0.99})"),
            List.of("white+powerlaw(start=0)", "white(variance=1)+powerlaw(start=0,variance=[-1:0],kappa={-2.5:-0.5})"),
            List.of("white(variance=1)+powerlaw", "white(variance=1)+powerlaw(variance=[-2:1],kappa={-2.5:-0.5})"));

    static Stream<Arguments> cases() {
        return FAMILIES.stream()
                .flatMap(family -> IntStream.range(0, Integer.getInteger("driftline.seeds", 3))
                        .mapToObj(seed -> Arguments.of(
                                family.getFirst(), drawn(family.getLast(), new SplittableRandom(seed)), seed)));
    }

    private static String drawn(String template, SplittableRandom random) {
        return Pattern.compile("([{\\[])(-?[\\d.]+):(-?[\\d.]+).")
                .matcher(template)
                .replaceAll(range -> {
                    double value =
                            random.nextDouble(Double.parseDouble(range.group(2)), Double.parseDouble(range.group(3)));
                    return Float.toString((float) (range.group(1).equals("[") ? Math.pow(10, value) : value));
                });
    }

    private static TimeSeries simulated(String truth, int epochs, int seed) {
        Gaps gaps =
                List.of(Gaps.none(), Gaps.random(0.3), Gaps.markov(0.01, 0.04)).get(seed % 3);
        return Simulation.of(NoiseModel.parse(truth), epochs).withGaps(gaps).generate(seed);
    }

    private static double logLikelihood(Fit fit) {
        return fit.likelihood().orElseThrow().logLikelihood();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theEstimateIsAtLeastAsLikelyAsTheTruth(String model, String truth, int seed) {
        boolean toeplitz = model.matches(".*(matern|fgn|arfima).*");
        TimeSeries series = simulated(truth, toeplitz ? 800 : 1200 + 500 * (seed % 4), seed);
        Estimator estimator = RMLE.withMethod(seed % 2 == 0 ? FitMethod.RMLE : FitMethod.MLE);
        Fit fit = estimator.withNoise(model).fit(series);
        assertThat(logLikelihood(fit))
                .as("%s gave %s", truth, fit.noise())
                .isGreaterThanOrEqualTo(logLikelihood(estimator.withNoise(truth).fit(series)));
        assertThat(fit.converged()).as("%s gave %s", truth, fit.noise()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void orderUnitAndSolverDoNotChangeTheAnswer(int seed) {
        TimeSeries series = simulated(drawn(FAMILIES.getFirst().getLast(), new SplittableRandom(seed)), 1500, seed);
        TrajectoryFit fit = RMLE.fit(series);
        TrajectoryFit reordered = RMLE.withNoise("powerlaw+white").fit(series);
        assertThat(logLikelihood(reordered)).isCloseTo(logLikelihood(fit), within(SEARCH));
        assertThat(reordered.trend().sigma()).isCloseTo(fit.trend().sigma(), withinPercentage(0.1));

        TrajectoryFit metres = RMLE.fit(series.scaled(1e-3));
        double jacobian = (fit.observed() - fit.parameters().size()) * Math.log(1e3);
        assertThat(logLikelihood(metres)).isCloseTo(logLikelihood(fit) + jacobian, within(SEARCH));
        assertThat(metres.trend().sigma()).isCloseTo(1e-3 * fit.trend().sigma(), withinPercentage(0.1));

        TrajectoryFit exact = RMLE.withSolver(Solver.TOEPLITZ).fit(series);
        assertThat(logLikelihood(exact)).isCloseTo(logLikelihood(fit), within(0.01));
        assertThat(exact.trend().sigma()).isCloseTo(fit.trend().sigma(), withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    void aFaintPowerLawIsNotLostBesideWhiteNoise(int seed) {
        String faint = List.of("variance=0.05,kappa=-1", "variance=1e-4,kappa=-2", "variance=2e-5,kappa=-2.6")
                .get(seed / 3);
        String truth = "white(variance=1)+powerlaw(" + faint + ")";
        TimeSeries series = simulated(truth, 3000, seed);
        Fit fit = RMLE.fit(series);
        assertThat(logLikelihood(fit))
                .isGreaterThan(logLikelihood(RMLE.withNoise(truth).fit(series)))
                .isGreaterThan(logLikelihood(RMLE.withNoise("white").fit(series)) + 1);
        assertThat(fit.noise().getLast().parameter("variance").value()).isPositive();
        assertThat(fit.noise().getLast().parameter("kappa").value()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "white(variance=4)+powerlaw(variance=0.5,kappa=-2.3)",
                "white(variance=1)+flicker(variance=1)+randomwalk(variance=0.02)",
                "white(variance=1)+powerlaw(variance=0.3,kappa=-1.6)+ar1(variance=1,phi=-0.7)"
            })
    void steepNoiseAndSumsOfThreeAreRecovered(String truth) {
        for (int seed = 0; seed < 3; seed++) {
            TimeSeries series = simulated(truth, 11_000, seed);
            Fit fit = RMLE.withNoise(truth.replaceAll("\\(.*?\\)", "")).fit(series);
            Fit given = RMLE.withNoise(truth).fit(series);
            assertThat(fit.converged()).isTrue();
            for (int term = 0; term < fit.noise().size(); term++) {
                for (NoiseParameter parameter : fit.noise().get(term).parameters()) {
                    double sigma = parameter.fixed() ? 0 : parameter.sigma().orElseThrow();
                    double expected =
                            given.noise().get(term).parameter(parameter.name()).value();
                    assertThat(parameter.value()).as("%s", parameter).isCloseTo(expected, within(3.5 * sigma));
                    assertThat(sigma).as("%s", parameter).isLessThan(0.5 * Math.abs(expected));
                }
            }
        }
    }
}
