package io.driftline.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalMixtureTest {
    /** Student's t is the mixture of normals whose precisions are χ². */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.68, 0.95, 0.99})
    void aMixtureOverChiSquareIsStudents(double confidence) {
        int dof = 12;
        int count = 4000;
        var precision = new ChiSquaredDistribution(dof);
        double[] weights = new double[count];
        Arrays.fill(weights, 1.0 / count);
        NormalMixture mixture = NormalMixture.of(
                weights,
                IntStream.range(0, count)
                        .mapToDouble(i -> 7 / precision.inverseCumulativeProbability((i + 0.5) / count))
                        .toArray());
        double quantile = new TDistribution(dof).inverseCumulativeProbability((1 + confidence) / 2);
        assertThat(mixture.halfWidth(confidence))
                .isCloseTo(quantile * Math.sqrt((dof - 2.0) / dof), withinPercentage(0.2));
        assertThat(mixture.dof()).isCloseTo(dof, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.6827, 0.99, 0.9999})
    void studentsQuantileIsFoundAtEveryLevel(double confidence) {
        for (double dof : new double[] {2, 3.5, 30, 1e6}) {
            assertThat(Quantiles.student(dof, confidence))
                    .isCloseTo(
                            new TDistribution(dof).inverseCumulativeProbability((1 + confidence) / 2),
                            withinPercentage(1e-4));
        }
    }
}
