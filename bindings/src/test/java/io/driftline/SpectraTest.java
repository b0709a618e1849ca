package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.internal.numerics.Matrices;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest {
    /** Twice the Lomb-Scargle power is what a sine and a cosine, fitted by least squares, take from the sum of squares. */
    @ParameterizedTest
    @ValueSource(ints = {97, 128, 250})
    void thePeriodogramIsThatOfLeastSquares(int n) {
        double[] values = Simulation.of(NoiseModel.parse("flicker(variance=1)"), n)
                .withGaps(Gaps.random(0.3))
                .generate(n)
                .values();
        int[] observed =
                IntStream.range(0, n).filter(t -> !Double.isNaN(values[t])).toArray();
        double mean =
                Arrays.stream(observed).mapToDouble(t -> values[t]).average().orElseThrow();
        double[] y = Arrays.stream(observed).mapToDouble(t -> values[t] - mean).toArray();
        var periodogram = new Periodogram(values, 2);
        assertThat(periodogram.density()).hasSize((n - 1) / 2);
        for (int k = 0; k < periodogram.density().length; k++) {
            double frequency = 2 * Math.PI * periodogram.frequencies()[k] * 2 / 365.25;
            double[] cos = Arrays.stream(observed)
                    .mapToDouble(t -> Math.cos(frequency * t))
                    .toArray();
            double[] sin = Arrays.stream(observed)
                    .mapToDouble(t -> Math.sin(frequency * t))
                    .toArray();
            var gram = new DMatrixRMaj(new double[][] {
                {Matrices.dot(cos, cos), Matrices.dot(cos, sin)}, {Matrices.dot(cos, sin), Matrices.dot(sin, sin)}
            });
            CommonOps_DDRM.invert(gram);
            double explained = Matrices.quadraticForm(gram, new double[] {Matrices.dot(cos, y), Matrices.dot(sin, y)});
            assertThat(periodogram.density()[k]).isCloseTo(explained * 2 / 365.25, withinPercentage(1e-6));
        }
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
