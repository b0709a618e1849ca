package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeVaryingTest {
    private static final Estimator RMLE = Estimator.defaults().withMethod(FitMethod.RMLE);

    private static Simulation simulation(String noise, int epochs) {
        return Simulation.of(NoiseModel.parse(noise), epochs);
    }

    @Test
    void theSmoothedAmplitudeFollowsOneThatGrows() {
        double[] values = simulation("white(variance=1)", 3000)
                .withGaps(Gaps.markov(0.005, 0.05))
                .generate(1)
                .values();
        IntToDoubleFunction amplitude = t -> 3 + 4.0 * t / values.length;
        Arrays.setAll(values, t -> values[t] + amplitude.applyAsDouble(t) * Math.cos(2 * Math.PI * t / 365.25 - 0.02));
        Decomposition parts = RMLE.withNoise("white+fsw(period=365.25)")
                .fit(TimeSeries.regular(51_544, 1, values))
                .smooth();

        double[] smoothed = parts.curve("amplitude(365.25)").values();
        double[] sigmas = parts.curve("amplitude(365.25)").sigmas();
        for (int t = 0; t < values.length; t += 50) {
            assertThat(sigmas[t]).isBetween(0.05, 0.7);
            assertThat(smoothed[t]).isCloseTo(amplitude.applyAsDouble(t), within(3 * sigmas[t]));
        }
        DoubleSummaryStatistics phases =
                Arrays.stream(parts.curve("phase(365.25)").values()).summaryStatistics();
        assertThat(phases.getMax() - phases.getMin()).as("no jump at zero").isLessThan(20);
    }

    @Test
    void aVaryingWaveGetsAMeanWaveUnlessThePeriodsAreGiven() {
        TimeSeries series = simulation("white(variance=1)", 800).generate(1);
        Estimator estimator = RMLE.withNoise("white+fsw(period=14,d=1)");
        assertThat(estimator.fit(series).waves()).extracting(Wave::periodDays).containsExactly(365.25, 182.625, 14.0);
        assertThat(estimator.fit(series, Trajectory.standard().withPeriods()).waves())
                .isEmpty();
    }

    @Test
    void aWaveThatTakesThePartOfFlickerNoiseIsPointedOut() {
        TimeSeries series = simulation(
                        "fsw(period=365.25,d=1,variance=0.01)+white(variance=1)+flicker(variance=1)", 3000)
                .generate(1);
        TrajectoryFit right =
                RMLE.withNoise("fsw(period=365.25,d=1)+white+flicker").fit(series);
        TrajectoryFit wrong = RMLE.withNoise("fsw(period=365.25)+ar1").fit(series);
        assertThat(wrong.trend().sigma()).isLessThan(right.trend().sigma() / 1.5);
        assertThat(wrong.warnings()).anyMatch(warning -> warning.contains("stand in for power-law noise"));
        assertThat(right.warnings()).noneMatch(warning -> warning.contains("stand in"));
    }

    @Test
    void whatCannotBeFittedSaysWhy() {
        TimeSeries monthly = Simulation.of(NoiseModel.parse("white(variance=1)"), 200, 51_544, 30)
                .generate(1);
        assertThatThrownBy(() -> RMLE.withNoise("white+fsw(period=60)").fit(monthly))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("60 days, cannot be resolved by sampling every 30 days");
        assertThatThrownBy(() -> NoiseModel.parse("fsw")).hasMessageContaining("needs its period");
        assertThatThrownBy(() -> NoiseModel.parse("fsw(period=9,d=1.1)")).hasMessageContaining("at most 1");
        assertThatThrownBy(() -> Estimator.defaults()
                        .withNoise("white+integratedrandomwalk")
                        .fit(monthly))
                .hasMessageContaining("use the method rmle or mle");
        assertThatThrownBy(() -> RMLE.withNoise("fgn+fsw(period=365.25)").fit(monthly))
                .hasMessageContaining("no solver takes both");
        TrajectoryFit toeplitz = RMLE.withNoise("fgn").fit(monthly);
        assertThatThrownBy(toeplitz::smooth).isInstanceOf(FitException.class).hasMessageContaining("state-space form");
    }

    @Test
    void aWaveThatDoesNotVaryHasNoMemoryParameter() {
        // The white noise is set too large, so any more noise would only lower the likelihood.
        TimeSeries series =
                simulation("white(variance=1)", 1500).plusWave(365.25, 5, 0).generate(2);
        TrajectoryFit fit =
                RMLE.withNoise("white(variance=2)+fsw(period=365.25)").fit(series);
        NoiseTerm wave = fit.noise().get(1);
        assertThat(wave.parameter("variance").value()).isZero();
        assertThat(wave.parameter("d").value()).isNaN();
        assertThat(fit.warnings())
                .contains("d of fsw(period=365.25) means nothing, because the variance of that term is zero");
        double[] amplitudes = fit.smooth().curve("amplitude(365.25)").values();
        assertThat(amplitudes).containsOnly(new double[] {amplitudes[0]}, within(1e-12));
        assertThat(amplitudes[0]).isCloseTo(fit.waves().getFirst().amplitude().value(), within(1e-6));
    }

    @Test
    void theIntervalOfTheMeanRateCoversWhatTheTrendDid() {
        Simulation trends = simulation("randomwalk(start=0,variance=0.05)+integratedrandomwalk(variance=1e-5)", 600);
        Simulation noise = simulation("white(variance=4)", 600).withGaps(Gaps.random(0.1));
        Estimator estimator =
                RMLE.withNoise("white+randomwalk(start=0)+integratedrandomwalk").withoutOutlierRejection();
        int covered = 0;
        for (int seed = 0; seed < 100; seed++) {
            double[] trend = trends.generate(seed).values();
            double[] values = noise.generate(1000 + seed).values();
            Arrays.setAll(values, t -> values[t] + trend[t]);
            Estimate rate = estimator
                    .fit(
                            TimeSeries.regular(51_544, 1, values),
                            Trajectory.standard().withPeriods())
                    .meanRate()
                    .orElseThrow();
            double truth = (trend[599] - trend[0]) / 599 * 365.25;
            covered += rate.low() < truth && truth < rate.high() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(89);
        assertThat(RMLE.fit(noise.generate(1)).meanRate()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"GMWMX", "RMLE"})
    void theRobustFilterUndoesMostOfWhatOutliersDo(FitMethod method) {
        TimeSeries clean = simulation("ar1(variance=1,phi=0.7)", 3000)
                .withGaps(Gaps.random(0.05))
                .generate(3);
        double[] values = clean.values();
        int[] spoilt = IntStream.range(0, values.length)
                .filter(t -> t % 101 == 50 && !Double.isNaN(values[t]))
                .toArray();
        Arrays.stream(spoilt).forEach(t -> values[t] += t % 2 == 0 ? 40 : -15);
        TimeSeries dirty = TimeSeries.regular(clean.firstMjd(), 1, values);
        Estimator plain = Estimator.defaults().withMethod(method).withNoise("ar1");

        TrajectoryFit robust = plain.withRobustFilter().fit(dirty);
        assertThat(robust.shrunk()).contains(spoilt).hasSizeLessThan(2 * spoilt.length);
        assertThat(robust.outliers()).isZero();
        assertThat(robust.residuals()[spoilt[0]])
                .isCloseTo(values[spoilt[0]] - robust.trajectory()[spoilt[0]], within(1e-9));
        assertThat(robust.trend().sigma()).isCloseTo(plain.fit(clean).trend().sigma(), withinPercentage(15));
        assertThat(robust.noise().getFirst().parameter("variance").value()).isBetween(0.95, 1.2);
        assertThat(plain.withoutOutlierRejection()
                        .fit(dirty)
                        .noise()
                        .getFirst()
                        .parameter("variance")
                        .value())
                .isGreaterThan(5);
        assertThat(robust.smooth().curve("signal").values()[spoilt[0]])
                .isCloseTo(clean.values()[spoilt[0]], within(6.0));
    }

    @Test
    void ljungBoxRejectsAWrongModelAndSeldomTheRightOne() {
        Simulation simulation = simulation("ar1(variance=1,phi=0.6)", 1000).withGaps(Gaps.random(0.3));
        double[] pValues = IntStream.range(0, 100)
                .mapToDouble(seed -> RMLE.withNoise("ar1")
                        .fit(simulation.generate(seed))
                        .diagnostics()
                        .orElseThrow()
                        .ljungBox(30)
                        .pValue())
                .toArray();
        assertThat(Arrays.stream(pValues).average().orElseThrow()).isBetween(0.4, 0.6);
        assertThat(Arrays.stream(pValues).filter(p -> p < 0.05).count()).isLessThan(12);

        Diagnostics wrong = RMLE.withNoise("white")
                .fit(simulation.withGaps(Gaps.none()).generate(1))
                .diagnostics()
                .orElseThrow();
        assertThat(wrong.ljungBox().pValue()).isLessThan(1e-9);
        assertThat(wrong.autocorrelation()[1]).isCloseTo(0.6, within(0.08));
        assertThat(wrong.sum2Corr(10)).as("the sum of 0.36^h").isCloseTo(0.5625, within(0.2));
        assertThat(Estimator.defaults().fit(simulation.generate(1)).diagnostics())
                .isEmpty();
    }
}
