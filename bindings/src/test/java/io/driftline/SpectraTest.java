package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 30})
    void weightedWhiteNoiseHasItsOwnSpectrumWhateverTheSizeOfTheFormalErrors(double size) {
        var random = new SplittableRandom(1);
        double[] sigmas = random.doubles(4000, size, 3 * size).toArray();
        double[] values = Arrays.stream(sigmas)
                .map(sigma -> 2 * sigma * random.nextGaussian())
                .toArray();
        Spectra spectra = Estimator.defaults()
                .withMethod(FitMethod.RMLE)
                .withNoise("white(weighted=true)")
                .withoutOutlierRejection()
                .fit(TimeSeries.regular(0, 1, values).withFormalErrors(sigmas))
                .spectra();
        double variance =
                4 * Arrays.stream(sigmas).map(sigma -> sigma * sigma).average().orElseThrow();
        assertThat(spectra.expectedWaveletVariances(0)[0]).isCloseTo(variance / 2, withinPercentage(7));
        assertThat(spectra.expectedDensity(0)[500]).isCloseTo(2 * variance / 365.25, withinPercentage(7));
    }

    @Test
    void theExpectedCurvesAreTheMeansOfTheObservedOnes() {
        String noise = "white(variance=2)+flicker(variance=1)";
        Simulation simulation = Simulation.of(NoiseModel.parse(noise), 800).withGaps(Gaps.random(0.2));
        Estimator estimator = Estimator.defaults().withNoise(noise).withoutOutlierRejection();
        int trials = 150;
        double[] ratios = new double[4];
        for (int seed = 0; seed < trials; seed++) {
            Spectra spectra = estimator.fit(simulation.generate(seed)).spectra();
            double[] density = spectra.periodogram().density();
            double[] white = spectra.expectedDensity(0);
            double[] flicker = spectra.expectedDensity(1);
            ratios[0] += IntStream.range(6, 30)
                            .mapToDouble(k -> density[k] / (white[k] + flicker[k]))
                            .average()
                            .orElseThrow()
                    / trials;
            ratios[1] += IntStream.range(200, 399)
                            .mapToDouble(k -> density[k] / (white[k] + flicker[k]))
                            .average()
                            .orElseThrow()
                    / trials;
            for (int j : new int[] {0, 3}) {
                ratios[2 + j / 3] += spectra.waveletVariance().levels().get(j).variance()
                        / (spectra.expectedWaveletVariances(0)[j] + spectra.expectedWaveletVariances(1)[j])
                        / trials;
            }
        }
        assertThat(ratios).containsExactly(new double[] {1, 1, 1, 1}, within(0.06));
    }
}
