package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.Estimator;
import io.driftline.Fit;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.NoiseParameter;
import io.driftline.Simulation;
import io.driftline.TrajectoryFit;
import io.driftline.Weights;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Stated uncertainties against the scatter of seeded simulations. Bounds allow three standard errors of that scatter.
 */
class CalibrationTest {
    private static final int TRIALS = 400;

    @ParameterizedTest
    @CsvSource({
        "GMWMX, FULL, 0, 1",
        "GMWMX, FULL, 0.4, 0.6",
        "GMWMX, FULL, 0.02, 0.03",
        "GMWMX, DIAGONAL, 0.1, 0.9",
        "GMWMX2, FULL, 0.02, 0.03",
        "RMLE, FULL, 0.02, 0.03"
    })
    void intervalsStandardErrorsAndTheFitTestKeepTheirPromise(
            FitMethod method, Weights weights, double loss, double recovery) {
        Simulation simulation = Simulation.of(
                        NoiseModel.parse("white(variance=4)+powerlaw(variance=6,kappa=-1.1)"), 2500)
                .withGaps(Gaps.markov(loss, recovery));
        Estimator estimator = Estimator.defaults().withMethod(method).withWeights(weights);
        List<TrajectoryFit> fits = IntStream.range(0, TRIALS)
                .parallel()
                .mapToObj(seed -> estimator.fit(simulation.generate(seed)))
                .toList();

        assertThat(mean(fits, fit -> fit.trend().low() < 0 && fit.trend().high() > 0 ? 1 : 0))
                .as("coverage")
                .isBetween(0.917, 0.983);
        double scatter = Math.sqrt(mean(fits, fit -> Math.pow(kappa(fit).value() + 1.1, 2)));
        double stated = Math.sqrt(mean(fits, fit -> Math.pow(kappa(fit).sigma().orElseThrow(), 2)));
        assertThat(scatter / stated).as("scatter of kappa over its sigma").isBetween(0.85, 1.15);
        if (method != FitMethod.RMLE) {
            assertThat(mean(fits, fit -> fit.goodnessOfFit().orElseThrow().pValue() < 0.05 ? 1 : 0))
                    .as("false alarms at 5 %")
                    .isBetween(0.01, 0.12);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "white(variance=1)+ar1(variance=2,phi=0.8); white+ar1",
                "white(variance=5)+matern(variance=25,lambda=0.1,alpha=1.1); white+matern",
                "white(variance=1)+ggm(variance=1,kappa=-2.4,decay=0.05); white+ggm",
                "white(variance=1)+flicker(variance=1)+randomwalk(variance=0.005); white+flicker+randomwalk",
                "white(variance=1)+fgn(variance=2,hurst=0.85); white+fgn",
                "arma(p=1,q=1,variance=1,phi=0.9,theta=0.4); arma",
                "arfima(p=1,variance=1,phi=0.4,d=0.25); arfima(p=1)",
                "white(variance=1)+bandpass(variance=0.5,period=50,phi=0.95); white+bandpass(period=50)",
                "flicker(variance=2)+ar1(variance=1,phi=-0.6); powerlaw+ar1"
            })
    void everyKindOfTermIsRecovered(String truth, String model) {
        var series = Simulation.of(NoiseModel.parse(truth), 20_000)
                .withGaps(Gaps.random(0.05))
                .generate(1);
        Fit fit = Estimator.defaults().withNoise(model).fit(series);
        Fit given = Estimator.defaults().withNoise(truth).fit(series);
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

    private static NoiseParameter kappa(Fit fit) {
        return fit.noise().getLast().parameter("kappa");
    }

    private static double mean(List<TrajectoryFit> fits, ToDoubleFunction<TrajectoryFit> quantity) {
        return fits.stream().mapToDouble(quantity).average().orElseThrow();
    }
}
