package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a file to a fit. The readers have their own tests. */
class StationTest {
    private static final String PERIOD = "# sampling period 1\n";

    @TempDir
    Path folder;

    private TimeSeries readOne(String text) throws IOException {
        return Station.read(Files.writeString(folder.resolve("SITE.txt"), text)).component("value");
    }

    @Test
    void aRefusalIsPublicAndHasItsLineAndNoFlag() {
        assertThatThrownBy(() -> readOne("date,a,b\n2020-01-01,1,2\n2020-01-02,1,2\n"))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        refusal -> assertThat(refusal.line()).isEqualTo(2))
                .hasMessageContaining("SITE.txt:2: several columns")
                .hasMessageNotContaining("--");
    }

    @Test
    void aWrittenSeriesReadsBackToTheSameFit() throws IOException {
        TimeSeries series = Simulation.of(NoiseModel.parse("flicker(variance=1)"), 900, 50_000.125, 1 / 3.0)
                .plusOffset(50_100.3, 4)
                .withGaps(Gaps.random(0.2))
                .generate(1)
                .withUnit("hPa");
        var text = new StringBuilder();
        series.writeMom(text);
        TimeSeries copy = readOne(text.toString());
        assertThat(copy.unit()).contains("hPa");
        assertThat(copy.values()).isEqualTo(series.values());
        assertThat(Estimator.defaults().fit(copy).covariance())
                .isDeepEqualTo(Estimator.defaults().fit(series).covariance());
    }

    @Test
    void headerEventsAreTermsOfTheModel() throws IOException {
        var text = new StringBuilder(PERIOD + "# log 300 10\n# exp 600 50\n# tanh 900 30\n# break 1200\n");
        double[] noise = Simulation.of(NoiseModel.parse("white(variance=1e-8)"), 1500)
                .generate(1)
                .values();
        for (int t = 0; t < noise.length; t++) {
            double signal = (t > 300 ? 2 * Math.log(1 + (t - 300) / 10.0) : 0)
                    + (t > 600 ? 3 * (1 - Math.exp((600 - t) / 50.0)) : 0)
                    + 4 * (Math.tanh((t - 900) / 30.0) - 1) / 2
                    + 5 * Math.max(0, t - 1200) / 365.25;
            text.append(t + " " + (signal + noise[t]) + "\n");
        }
        Fit fit = Estimator.defaults().withNoise("white").fit(readOne(text.toString()));
        assertThat(fit.parameter("log(300,10)").value()).isCloseTo(2, within(1e-3));
        assertThat(fit.parameter("exp(600,50)").value()).isCloseTo(3, within(1e-3));
        assertThat(fit.parameter("tanh(900,30)").value()).isCloseTo(4, within(1e-3));
        assertThat(fit.parameter("break(1200)").value()).isCloseTo(5, within(1e-3));
    }

    @Test
    void listsOfStepsAreMatchedByStation() throws IOException {
        TimeSeries series = Simulation.of(NoiseModel.parse("white(variance=1)"), 900, 55_000.5, 1)
                .generate(1)
                .withName("p12300USA", "u");
        Steps gage = Steps.read(Files.writeString(folder.resolve("a"), """
                Offsets, as of 2020
                .Site YYYY MM DD HR MN dN (mm) sN (mm)
                 P123 2010  4  4 22 41 -1.5 0.1 2.0 0.1 0.0 0.4 OffEq ! EQ GU Location
                 P124 2010  5  4  0  0 -1.5 0.1 2.0 0.1 0.0 0.4 Break ! Antenna
                 P123 2001  1  1  0  0 -1.5 0.1 2.0 0.1 0.0 0.4 Break ! Antenna
                """));
        TrajectoryFit fit = Estimator.defaults()
                .fit(series.withSteps(gage), Trajectory.standard().withPostSeismic(Transient.Shape.LOG, 30));
        assertThat(fit.offsets()).singleElement().satisfies(offset -> {
            assertThat(offset.mjd()).isCloseTo(55_290 + (22 * 60 + 41) / 1440.0, within(1e-9));
            assertThat(offset.source()).isEqualTo("steps");
        });
        assertThat(fit.transients()).hasSize(1);
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("1 more for this station"));
        assertThat(series.withName("P1234", "u").withSteps(gage).warnings()).containsExactly("a has no station P1234");
        for (String bad : List.of(
                "P123 10APR04 1 Antenna\nP123 10APR31 1 Antenna\n",
                "+SOLUTION/DISCONTINUITY\n P123 A 1 P 00:000:00000 10:09:00000 P -\n",
                "+SOLUTION/DISCONTINUITY\n P123 A 1 P 00:000:00000 10:094:00000 P -\n")) {
            assertThatThrownBy(() -> Steps.read(Files.writeString(folder.resolve("b"), bad)))
                    .isInstanceOf(FormatException.class)
                    .hasMessageContaining("b:2: ");
        }
    }
}
