package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpectraTest {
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
