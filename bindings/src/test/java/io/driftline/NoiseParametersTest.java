package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a fit prints about its noise, and giving that back to it. */
class NoiseParametersTest {
    private static final Estimator RMLE =
            Estimator.defaults().withMethod(FitMethod.RMLE).withoutOutlierRejection();

    private static TimeSeries weekly(String noise, int epochs, int seed) {
        return Simulation.of(NoiseModel.parse(noise), epochs, 50_000, 7).generate(seed);
    }

    private static double logLikelihood(Fit fit) {
        return fit.likelihood().orElseThrow().logLikelihood();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "white",
                "powerlaw",
                "flicker",
                "randomwalk",
                "powerlaw(start=10)",
                "ggm",
                "matern",
                "fgn",
                "ar1",
                "arma(p=0,q=2)",
                "arma(p=2,q=0)",
                "arfima",
                "bandpass"
            })
    void everyPrintedParameterIsTakenAsInput(String term) {
        TimeSeries series = weekly("flicker(variance=2)", 200, 1);
        Fit free = RMLE.withNoise(term).fit(series);
        List<NoiseParameter> printed = free.noise().getFirst().parameters();
        String size = printed.getLast().name().equals("amplitude") ? "variance" : "";
        String fixed = (term.contains("(") ? term.replace(')', ',') : term + "(")
                + printed.stream()
                        .filter(parameter -> !parameter.name().equals(size))
                        .map(parameter -> parameter.name() + "=" + parameter.value())
                        .collect(Collectors.joining(","))
                + ")";
        Fit again = RMLE.withNoise(fixed).fit(series);
        assertThat(logLikelihood(again)).isCloseTo(logLikelihood(free), within(0.01));
        assertThat(again.noise().getFirst().parameter("variance").value())
                .isCloseTo(printed.getFirst().value(), withinPercentage(1e-9));
        assertThat(NoiseModel.parse(again.noiseModel().toString())).isEqualTo(again.noiseModel());
    }

    @ParameterizedTest
    @EnumSource(names = {"GMWMX", "RMLE"})
    void anAmplitudeIsHeldWhileKappaIsEstimated(FitMethod method) {
        TimeSeries series = weekly("powerlaw(amplitude=5,kappa=-1.2)", 3000, 2);
        double variance = 25 * Math.pow(7 / 365.25, 0.6);
        assertThat(series.values())
                .containsExactly(
                        weekly("powerlaw(kappa=-1.2,variance=" + variance + ")", 3000, 2)
                                .values(),
                        within(1e-9));
        NoiseTerm term = RMLE.withMethod(method)
                .withNoise("powerlaw(amplitude=5)")
                .fit(series)
                .noise()
                .getFirst();
        assertThat(term.parameter("amplitude").value()).isEqualTo(5);
        assertThat(term.parameters()).map(NoiseParameter::fixed).containsExactly(false, false, true);
        assertThat(term.parameter("kappa").value()).isCloseTo(-1.2, within(0.04));
        assertThat(term.parameter("variance").value())
                .isCloseTo(25 * Math.pow(7 / 365.25, -term.parameter("kappa").value() / 2), withinPercentage(1e-9));
    }

    /** Both coefficients of an AR(2) have the variance (1 − φ₂²)/n (Brockwell and Davis 1991, section 8.8). */
    @Test
    void theCoefficientsOfAnAutoregressionHaveTheirKnownErrors() {
        NoiseTerm term = RMLE.withNoise("arma(p=2,q=0)")
                .fit(weekly("arma(p=2,q=0,phi1=0.9,phi2=-0.4,variance=1)", 4000, 3))
                .noise()
                .getFirst();
        double sigma = Math.sqrt((1 - 0.16) / 4000);
        Map.of("phi1", 0.9, "phi2", -0.4).forEach((name, truth) -> {
            assertThat(term.parameter(name).value()).isCloseTo(truth, within(3 * sigma));
            assertThat(term.parameter(name).sigma().orElseThrow()).isCloseTo(sigma, withinPercentage(5));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GMWMX  | arma(p=2,q=0)
            GMWMX2 | arma(p=2,q=0)
            RMLE   | arma(p=2,q=0)
            GMWMX  | arma(p=3,q=0)
            GMWMX  | arma(p=2,q=0,phi2=0)
            """)
    void anAutoregressionFindsTheUnitRootOfARandomWalk(FitMethod method, String noise) {
        for (int seed = 2; seed <= 3; seed++) {
            Fit fit = RMLE.withMethod(method)
                    .withNoise(noise)
                    .fit(Simulation.of(NoiseModel.parse("randomwalk(variance=1)"), 2000)
                            .generate(seed));
            assertThat(fit.noise().getFirst().parameters().stream()
                            .skip(1)
                            .mapToDouble(NoiseParameter::value)
                            .sum())
                    .isBetween(0.99, 1.0);
            assertThat(fit.converged() || noise.contains("phi2"))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }
}
