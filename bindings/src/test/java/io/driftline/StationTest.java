package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** Months that stray by up to 13 days, so that some pairs lie nearest to one slot. */
    private static double[] unevenMonths() {
        var random = new SplittableRandom(4);
        return IntStream.range(0, 160)
                .filter(month -> month % 17 != 5)
                .mapToDouble(month -> 52_400 + 30.4375 * month + (month % 20 == 8 ? 19 : random.nextInt(-9, 10)))
                .toArray();
    }

    private static String csv(double[] mjds, DoubleUnaryOperator value) {
        return Arrays.stream(mjds)
                .mapToObj(mjd -> mjd + "," + value.applyAsDouble(mjd) + "\n")
                .collect(Collectors.joining("", "mjd,x\n", ""));
    }

    @Test
    void unevenEpochsAreFittedAtTheirTrueTimes() throws IOException {
        double[] mjds = unevenMonths();
        var random = new SplittableRandom(1);
        double step = mjds[71] - 0.01;
        TimeSeries series = readOne(csv(
                mjds,
                mjd -> -250 * (mjd - 55_000) / 365.25
                        + 40 * Math.cos(2 * Math.PI * (mjd - 51_544) / 365.25)
                        + (mjd >= step ? 9 : 0)
                        + 1e-4 * random.nextGaussian()));
        assertThat(series.samplingDays()).isEqualTo(30.4375);
        assertThat(IntStream.range(0, series.epochs())
                        .filter(t -> !Double.isNaN(series.values()[t]))
                        .mapToDouble(t -> series.mjds()[t])
                        .toArray())
                .isEqualTo(mjds);
        Fit fit = Estimator.defaults()
                .withNoise("white")
                .fit(series, Trajectory.standard().withOffset(step));
        assertThat(fit.parameter("trend").value()).isCloseTo(-250, within(1e-4));
        assertThat(fit.parameter("cos(365.25)").value()).isCloseTo(40, within(1e-4));
        assertThat(series.between(mjds[3], mjds[9] - 0.01).mjds())
                .startsWith(mjds[3])
                .endsWith(mjds[8]);

        var text = new StringBuilder();
        series.writeMom(text);
        TimeSeries copy = readOne(text.toString());
        assertThat(copy.mjds()).isEqualTo(series.mjds());
        assertThat(copy.values()).isEqualTo(series.values());
    }

    @Test
    void anUnevenRegressorIsTakenAtItsTrueTimes() throws IOException {
        TimeSeries load = readOne(csv(unevenMonths(), mjd -> Math.sin(mjd / 11)));
        var random = new SplittableRandom(2);
        TimeSeries series = readOne(csv(unevenMonths(), mjd -> 3 * Math.sin(mjd / 11) + 1e-4 * random.nextGaussian()));
        Fit fit = Estimator.defaults()
                .withNoise("white")
                .fit(series, Trajectory.standard().withRegressor("load", load));
        assertThat(fit.parameters())
                .anySatisfy(estimate -> assertThat(estimate.value()).isCloseTo(3, within(1e-4)));
    }

    @Test
    void epochsWithoutARhythmNeedASamplingPeriod() throws IOException {
        double[] mjds =
                new SplittableRandom(3).doubles(200, 50_000, 56_000).sorted().toArray();
        Path file = Files.writeString(folder.resolve("well.csv"), csv(mjds, Math::sqrt));
        assertThatThrownBy(() -> Station.read(file)).hasMessageContaining("state the sampling period");
        assertThat(Station.read(file, TableLayout.standard().withSampling(10))
                        .component("value")
                        .mjds())
                .contains(mjds);
        assertThatThrownBy(() -> Station.read(file, TableLayout.standard().withSampling(100)))
                .hasMessageContaining("do not fit");
    }

    @Test
    void aStationThatCannotBeReadFailsAlone() throws IOException {
        Path file = Files.writeString(
                folder.resolve("wells.csv"),
                "site,date,x (m),note\nA,2020-01-01,1,dry\nB,2020-01-01,5,\nA,2020-01-02,2,\n");
        List<Station> stations = Station.readAll(file, TableLayout.standard());
        assertThat(stations).extracting(Station::name).containsExactly("A", "B");
        assertThat(stations.getFirst().component("value").values()).containsExactly(1000, 2000);
        assertThat(stations.getLast().failure().orElseThrow()).hasMessageContaining(":3: too few observations");
        assertThatThrownBy(stations.getLast()::components).isInstanceOf(UncheckedIOException.class);

        Inspection inspection = Inspection.of(file, TableLayout.standard());
        assertThat(inspection.format()).isEqualTo("a plain table");
        assertThat(inspection.columns())
                .extracting(column -> column.number() + " " + column.title() + ": " + column.role())
                .containsExactly("1 site: station", "2 date: date", "3 x (m): value", "4 note: unused");
        assertThat(inspection.firstRows(inspection.stations().getFirst()))
                .extracting(row -> row.line() + " " + row.mjd() + " " + row.values()[0])
                .containsExactly("2 58849.0 1.0", "4 58850.0 2.0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# antennas|2011-03-15|2012-10-02 00:00 new radome",
                "date,cause|15/03/2011,antenna|02/10/2012,\"mast, repaired\"",
                "15 Mar 2011|Oct 2, 2012",
                "2011 3 15|2012 10 2",
                "55635|56202",
                "station;date|ZIMM;2011-03-15|WTZR;2011-07-01|zimm;2012-10-02",
                "2011-03-15 ZIMM|2011-07-01 WTZR|2012-10-02 ZIMM antenna",
                "ZIMM 55635|8518750 2011-07-01|20121002"
            })
    void aPlainListOfStepsMayNameStationsOrNot(String list) throws IOException {
        Steps steps = Steps.read(Files.writeString(folder.resolve("steps"), list.replace('|', '\n')));
        var text = new StringBuilder();
        TimeSeries.regular(55_000, 2000, new double[2])
                .withName("ZIMM", "u")
                .withSteps(steps)
                .writeMom(text);
        assertThat(text.toString().lines().filter(line -> line.startsWith("# offset")))
                .containsExactly("# offset 55635", "# offset 56202");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2011-03-15|2011-02-30",
                "2011-03-15|2012-01-01 2012-02-01",
                "13/03/2011|03/13/2011",
                "03/04/2011"
            })
    void aDoubtfulDateOfAStepIsRefused(String list) {
        assertThatThrownBy(() -> Steps.read(Files.writeString(folder.resolve("steps"), list.replace('|', '\n'))))
                .isInstanceOf(FormatException.class);
    }

    @ParameterizedTest
    @CsvSource({"900, true", "920, false"})
    void aSpanTooShortForTheAnnualWaveIsSerious(int days, boolean serious) {
        TimeSeries series =
                Simulation.of(NoiseModel.parse("white(variance=1)"), days).generate(1);
        Estimator estimator = Estimator.defaults().withNoise("white");
        assertThat(estimator.fit(series).notices().stream()
                        .anyMatch(notice ->
                                notice.code().equals("short-span") && notice.severity() == Notice.Severity.SERIOUS))
                .isEqualTo(serious);
        assertThat(estimator.fit(series, Trajectory.standard().withPeriods()).notices())
                .noneMatch(notice -> notice.code().equals("short-span"));
    }
}
