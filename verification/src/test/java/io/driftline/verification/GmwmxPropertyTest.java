package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.driftline.Estimator;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class GmwmxPropertyTest {
    private static double kappa(TrajectoryFit fit, int term) {
        return fit.noise().get(term).parameter("kappa").value();
    }

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void unitOrderSignalAndBackendDoNotChangeTheNoise(
            @ForAll long seed,
            @ForAll @IntRange(min = 500, max = 5000) int epochs,
            @ForAll @DoubleRange(min = -2.5, max = -0.7) double kappa,
            @ForAll @DoubleRange(max = 0.4) double gaps) {
        Simulation simulation = Simulation.of(
                        NoiseModel.parse("white(variance=1)+powerlaw(variance=1,kappa=" + kappa + ")"), epochs)
                .withGaps(Gaps.random(gaps));
        TimeSeries series = simulation.generate(seed);
        Estimator estimator = Estimator.defaults();
        TrajectoryFit fit = estimator.fit(series);
        assertThat(fit.converged()).isTrue();
        double found = kappa(fit, 1);
        var same = within(1e-5);

        for (double factor : new double[] {1e-3, -1e30}) {
            TrajectoryFit scaled = estimator.fit(series.scaled(factor));
            assertThat(kappa(scaled, 1)).isCloseTo(found, same);
            assertThat(scaled.trend().sigma())
                    .isCloseTo(Math.abs(factor) * fit.trend().sigma(), withinPercentage(0.01));
        }
        assertThat(kappa(estimator.withNoise("powerlaw+white").fit(series), 0)).isCloseTo(found, same);
        assertThat(kappa(estimator.withBackend("plain").fit(series), 1)).isCloseTo(found, same);

        TrajectoryFit moved = estimator.fit(simulation.plusPolynomial(1e6, 50).generate(seed));
        assertThat(kappa(moved, 1)).isCloseTo(found, same);
        assertThat(moved.trend().value()).isCloseTo(fit.trend().value() + 50, within(1e-6));
    }
}
