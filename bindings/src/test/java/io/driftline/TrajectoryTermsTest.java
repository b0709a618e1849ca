package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.driftline.Transient.Shape;
import io.driftline.internal.series.Event;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryTermsTest {
    private static final double FIRST = 51_544;
    private static final double QUAKE = 52_300.3;
    private static final Simulation NOISE = Simulation.of(
                    NoiseModel.parse("white(variance=1)+flicker(variance=0.5)"), 2000)
            .withGaps(Gaps.random(0.05));

    private static TimeSeries plus(long seed, DoubleUnaryOperator signal) {
        double[] values = NOISE.generate(seed).values();
        Arrays.setAll(values, t -> values[t] + signal.applyAsDouble(FIRST + t));
        return TimeSeries.regular(FIRST, 1, values);
    }

    private static double term(Shape shape, double mjd, double days) {
        double since = (mjd - QUAKE) / days;
        return switch (shape) {
            case LOG -> since < 0 ? 0 : Math.log(1 + since);
            case EXP -> since < 0 ? 0 : 1 - Math.exp(-since);
            case TANH -> (Math.tanh(since) - 1) / 2;
        };
    }

    private static void assertNear(Estimate estimate, double truth) {
        assertThat(estimate.value()).as(estimate.name()).isCloseTo(truth, within(3 * estimate.sigma()));
    }

    @ParameterizedTest
    @CsvSource({"LOG, GMWMX", "LOG, RMLE", "EXP, GMWMX", "EXP, GMWMX2", "TANH, GMWMX", "TANH, RMLE"})
    void aTimeConstantIsRecoveredAndItsUncertaintyReachesTheRate(Shape shape, FitMethod method) {
        TimeSeries series = plus(1, mjd -> 40 * term(shape, mjd, 60));
        Estimator estimator = Estimator.defaults().withMethod(method);
        TrajectoryFit open = estimator.fit(series, Trajectory.standard().withTransient(shape, QUAKE));
        Transient found = open.transients().getFirst();
        assertThat(found.shape()).isEqualTo(shape);
        assertThat(found.daysSigma().orElseThrow()).isBetween(0.1, 6.0);
        assertThat(found.days()).isCloseTo(60, within(3 * found.daysSigma().orElseThrow()));
        assertThat(open.parameters().getLast().value())
                .as("nothing left to correct")
                .isCloseTo(0, within(0.1 * found.daysSigma().orElseThrow()));
        assertNear(found.size(), 40);

        TrajectoryFit known = estimator.fit(series, Trajectory.standard().withTransient(shape, QUAKE, found.days()));
        assertThat(known.transients().getFirst().daysSigma()).isEmpty();
        assertThat(found.size().sigma())
                .isGreaterThan(known.transients().getFirst().size().sigma());
    }

    @Test
    void theSigmaOfATimeConstantIsItsScatter() {
        double squares = 0;
        int trials = 40;
        for (int seed = 0; seed < trials; seed++) {
            Transient found = Estimator.defaults()
                    .withNoise("white+flicker")
                    .fit(
                            plus(seed, mjd -> 20 * term(Shape.LOG, mjd, 30)),
                            Trajectory.standard().withTransient(Shape.LOG, QUAKE))
                    .transients()
                    .getFirst();
            squares += Math.pow((found.days() - 30) / found.daysSigma().orElseThrow(), 2);
        }
        assertThat(Math.sqrt(squares / trials)).isBetween(0.7, 1.3);
    }

    @Test
    void aTimeConstantThatTheDataDoNotDetermineSaysSo() {
        TrajectoryFit fit = Estimator.defaults()
                .fit(
                        plus(1, mjd -> Math.max(0, mjd - QUAKE) / 5),
                        Trajectory.standard().withTransient(Shape.EXP, QUAKE).withTransient(Shape.TANH, QUAKE + 1e5));
        assertThat(fit.transients()).hasSize(1);
        assertThat(fit.warnings())
                .anyMatch(warning -> warning.contains("time constant of exp") && warning.contains("do not determine"));
    }

    @Test
    void eachListedEarthquakeWithinTheSeriesGetsItsTerm() {
        List<Event> listed = List.of(
                Event.offset(QUAKE, Event.FROM_STEPS).causedBy("M7", true),
                Event.offset(FIRST - 50, Event.FROM_STEPS).causedBy("M6", true),
                Event.offset(FIRST + 300, Event.FROM_STEPS).causedBy("antenna", false));
        TimeSeries series = plus(2, mjd -> 10 * term(Shape.LOG, mjd, 20));
        Trajectory trajectory = Trajectory.standard().withPostSeismic(Shape.LOG, 20);
        TrajectoryFit fit =
                Estimator.defaults().fit(new TimeSeries(series.data().plus(listed, List.of())), trajectory);
        assertThat(fit.transients()).extracting(Transient::mjd).containsExactly(QUAKE);
        assertNear(fit.transients().getFirst().size(), 10);
        assertThat(fit.offsets()).extracting(Offset::cause).containsExactly(Optional.of("antenna"), Optional.of("M7"));
        assertThat(Estimator.defaults().fit(series, trajectory).warnings())
                .anyMatch(warning -> warning.contains("no post-seismic term"));
    }

    @Test
    void theRateAfterAChangeIsWhatTheReversedSeriesStartsWith() {
        double[] values = plus(3, mjd -> (2 * (mjd - FIRST) + 5 * Math.max(0, mjd - 52_344)) / 365.25)
                .values();
        double[] reversed = IntStream.range(0, values.length)
                .mapToDouble(t -> -values[values.length - 1 - t])
                .toArray();
        Estimator estimator = Estimator.defaults().withNoise("white(variance=1)+flicker(variance=0.5)");
        RateChange change = estimator
                .fit(TimeSeries.regular(FIRST, 1, values), Trajectory.standard().withRateChange(FIRST + 800))
                .rateChanges()
                .getFirst();
        Estimate expected = estimator
                .fit(
                        TimeSeries.regular(FIRST, 1, reversed),
                        Trajectory.standard().withRateChange(FIRST + 1199))
                .trend();
        assertNear(change.size(), 5);
        assertThat(change.rateAfter().value()).isCloseTo(expected.value(), within(1e-9));
        assertThat(change.rateAfter().sigma()).isCloseTo(expected.sigma(), within(1e-9));
    }

    private static double loading(double mjd) {
        return 5 * Math.sin(mjd / 7) * Math.cos(mjd / 31);
    }

    private static TimeSeries sampled(double firstMjd, double days, int epochs, DoubleUnaryOperator signal) {
        return TimeSeries.regular(
                firstMjd,
                days,
                IntStream.range(0, epochs)
                        .mapToDouble(t -> signal.applyAsDouble(firstMjd + t * days))
                        .toArray());
    }

    @Test
    void aRegressorIsInterpolatedOrAveraged() {
        TimeSeries series = plus(4, mjd -> 0.8 * loading(mjd));
        TimeSeries atNoon = sampled(FIRST - 0.5, 1, 2001, TrajectoryTermsTest::loading);
        // A daily tide, which one sample a day would mistake for a signal and the mean over the day does not.
        TimeSeries dense =
                sampled(FIRST - 1, 0.125, 8 * 2002, mjd -> loading(mjd) + 9 * Math.cos(2.0001 * Math.PI * mjd));
        for (TimeSeries regressor : List.of(atNoon, dense)) {
            TrajectoryFit fit =
                    Estimator.defaults().fit(series, Trajectory.standard().withRegressor("load", regressor));
            assertNear(fit.parameter("regressor(load)"), 0.8);
            assertThat(fit.parameter("regressor(load)").sigma()).isLessThan(0.04);
            assertThat(fit.observed() + fit.outliers()).isEqualTo(series.rows());
        }
    }

    @Test
    void observationsThatARegressorDoesNotCoverAreLeftOutWithAWarning() {
        TimeSeries series = sampled(FIRST, 1, 500, mjd -> loading(mjd) + Math.sin(mjd * mjd));
        TimeSeries partial = sampled(
                FIRST + 100,
                1,
                400,
                mjd -> Math.abs(mjd - FIRST - 200) < 20 || mjd == FIRST + 300 ? Double.NaN : loading(mjd));
        TrajectoryFit fit =
                Estimator.defaults().fit(series, Trajectory.standard().withRegressor("load", partial));
        assertThat(fit.warnings())
                .contains("139 of 500 observations left out, because regressor(load) has no value there");
        assertThat(fit.outliers()).isZero();
        assertThat(fit.trajectory()[200]).isNaN();
        assertThat(fit.smooth().curve("regressors").values()[300]).isCloseTo(loading(FIRST + 300), within(0.3));
        assertThatThrownBy(() -> Estimator.defaults()
                        .fit(
                                series,
                                Trajectory.standard().withRegressor("late", sampled(FIRST + 900, 1, 9, Math::sin))))
                .isInstanceOf(FitException.class)
                .hasMessage("regressor(late) has no value at any observed epoch");
    }
}
