package io.driftline.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.simulation.GapProcess;
import io.driftline.internal.simulation.Simulator;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LombScargleTest {
    /** Twice the Lomb-Scargle power is what a sine and a cosine, fitted by least squares, take from the sum of squares. */
    @ParameterizedTest
    @ValueSource(ints = {97, 128, 250})
    void thePeriodogramIsThatOfLeastSquares(int n) {
        double[] values = Simulator.of(Notation.parse("flicker(variance=1)"), n, 0, 1)
                .withGaps(GapProcess.random(0.3))
                .generate(n)
                .samples()
                .values();
        int[] observed =
                IntStream.range(0, n).filter(t -> !Double.isNaN(values[t])).toArray();
        double mean =
                Arrays.stream(observed).mapToDouble(t -> values[t]).average().orElseThrow();
        double[] y = Arrays.stream(observed).mapToDouble(t -> values[t] - mean).toArray();
        var periodogram = LombScargle.of(Backends.select(Backends.AUTO), values, 2);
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
}
