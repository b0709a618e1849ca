package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.driftline.Epochs;
import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitException;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MidasTest {
    private static final Estimator MIDAS = Estimator.defaults().withMethod(FitMethod.MIDAS);

    private static Simulation white(int epochs) {
        return Simulation.of(NoiseModel.parse("white(variance=1)"), epochs).plusPolynomial(0, 5);
    }

    /** NGL's published rates. Its years have four decimals, which moves them by up to 0.002 mm/yr. */
    @ParameterizedTest
    @CsvSource({"e, -6.780, 0.911", "n, -21.395, 1.198", "u, 0.573, 3.685"})
    void itGivesTheNumbersOfTheNevadaLaboratory(String component, double rate, double sigma) throws IOException {
        TimeSeries series =
                Station.read(Checks.sharedData("formats/midas/DUTC.IGS08.tenv")).component(component);
        for (String step : List.of("2015.5674", "2015-07-27")) {
            Estimate trend = MIDAS.fit(series, Trajectory.standard().withOffset(Epochs.parse(step)))
                    .trend();
            assertThat(trend.value()).isCloseTo(rate, within(0.0025));
            assertThat(trend.sigma()).isCloseTo(sigma, within(0.0025));
        }
    }

    @Test
    void seasonsAndListedStepsDoNotMoveItAndSpikesHardly() {
        Simulation gappy = white(3000).withGaps(Gaps.markov(0.01, 0.2));
        Estimate clean = MIDAS.fit(gappy.plusOffset(52_700, 0).generate(1)).trend();
        assertThat(clean.value()).isCloseTo(5, within(clean.sigma()));
        assertThat(MIDAS.fit(gappy.plusOffset(52_700, 500).generate(1)).trend().value())
                .isCloseTo(clean.value(), within(1e-9));
        double[] values = gappy.plusWave(365.25, 5, 0).generate(1).values();
        IntStream.range(0, 100).forEach(k -> values[29 * k] += 1000);
        assertThat(MIDAS.fit(TimeSeries.regular(51_544, 1, values)).trend().value())
                .isCloseTo(5, within(clean.sigma()));
    }

    @Test
    void whatItCannotDoIsAClearError() {
        assertThatThrownBy(() -> MIDAS.fit(white(370).generate(1)))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("needs at least 1.02");
        assertThatThrownBy(() -> MIDAS.fit(white(700).plusOffset(51_894, 1).generate(1)))
                .hasMessageContaining("there are 0");
        assertThatThrownBy(() -> MIDAS.fit(TimeSeries.regular(0, 1, new double[900])))
                .hasMessageContaining("no scatter");
        assertThatThrownBy(() ->
                        MIDAS.fit(white(900).generate(1), Trajectory.standard().withDegree(2)))
                .hasMessageContaining("constant rate alone");
    }
}
