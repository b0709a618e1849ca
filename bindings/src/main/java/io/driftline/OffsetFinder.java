package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.offsets.OffsetSearch;
import io.driftline.internal.offsets.OffsetSearch.Placed;
import io.driftline.internal.offsets.OffsetSearch.Step;
import io.driftline.internal.offsets.Spikes;
import io.driftline.internal.offsets.StepScan;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.smoothing.FittedNoise;
import io.driftline.internal.smoothing.Innovations;
import io.driftline.internal.trajectory.Terms;
import io.driftline.internal.trajectory.TrajectoryModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes turns between fitting the noise of each component and searching under it, since steps inflate the noise. */
final class OffsetFinder {
    private static final int MOST_ROUNDS = 5;

    private final Settings settings;
    private final Backend backend;
    private final List<TimeSeries> given;
    private final NoiseModel noise;
    private final double firstMjd;
    private final double samplingDays;
    private final List<String> warnings = new ArrayList<>();

    OffsetFinder(Settings settings, List<TimeSeries> components) {
        this.settings = settings;
        backend = Backends.select(settings.backend);
        given = components;
        firstMjd = components.stream().mapToDouble(TimeSeries::firstMjd).min().orElseThrow();
        samplingDays = components.getFirst().samplingDays();
        for (TimeSeries series : components) {
            if (series.samplingDays() != samplingDays
                    || Math.abs(mjd(shift(series)) - series.firstMjd()) > 0.25 * samplingDays) {
                throw new IllegalArgumentException("the components of a station must share their sampling, and "
                        + series.component() + " does not");
            }
        }
        List<NoiseModel> usable = settings.candidates.stream()
                .filter(model -> model.sum().hasStateSpace())
                .toList();
        noise = settings.candidates.size() == 1 && usable.size() == 1
                ? usable.getFirst()
                : new Settings().candidates.getFirst();
        if (!settings.candidates.equals(List.of(noise))) {
            warnings.add("offsets were searched for under " + noise
                    + ", since that takes one model with a state-space form");
        }
    }

    private int shift(TimeSeries series) {
        return (int) Math.round((series.firstMjd() - firstMjd) / samplingDays);
    }

    private double mjd(int epoch) {
        return firstMjd + epoch * samplingDays;
    }

    List<TimeSeries> find(Trajectory trajectory) {
        List<Component> components =
                given.stream().map(series -> new Component(series, trajectory)).toList();
        List<Step> steps = List.of();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Step> known = steps;
            List<Placed> scans = components.stream()
                    .flatMap(component -> component.scan(known).stream())
                    .toList();
            if (scans.isEmpty()) {
                break;
            }
            steps = new OffsetSearch(scans).from(epochs(known));
            if (epochs(steps).equals(epochs(known))) {
                break;
            }
        }
        warnings.add(
                steps.isEmpty()
                        ? "the search found no unlisted offset"
                        : "the search found " + steps.size() + (steps.size() == 1 ? " offset" : " offsets")
                                + "; the sigmas take their epochs as known");
        if (steps.size() == OffsetSearch.MOST_OFFSETS) {
            warnings.add("that is the search's limit; a term such as post-seismic decay is probably missing");
        }
        List<Step> found = steps;
        return components.stream().map(component -> component.with(found)).toList();
    }

    private static List<Integer> epochs(List<Step> steps) {
        return steps.stream().map(Step::epoch).toList();
    }

    /** One series, with what the last round learnt of it. */
    private final class Component {
        private final TimeSeries series;
        private final Trajectory trajectory;
        private @Nullable TrajectoryProblem problem;
        private Optional<NoiseSum> fitted = Optional.empty();
        private Optional<String> failure = Optional.empty();

        Component(TimeSeries series, Trajectory trajectory) {
            this.series = series;
            this.trajectory = trajectory;
        }

        /** Nothing if it cannot be fitted; the other components go on. */
        Optional<Placed> scan(List<Step> steps) {
            try {
                if (problem == null) {
                    problem = new TrajectoryProblem(settings, series, trajectory);
                }
                return failure.isPresent()
                        ? Optional.empty()
                        : Optional.of(new Placed(scan(problem, steps), shift(series)));
            } catch (FitException cause) {
                failure = Optional.of("the search for offsets left this series out: " + cause.getMessage());
                return Optional.empty();
            }
        }

        private StepScan scan(TrajectoryProblem problem, List<Step> steps) {
            Terms listed = problem.terms();
            Terms all = listed.withEvents(Stream.concat(listed.events().stream(), events(steps).stream())
                    .toList());
            Samples samples = problem.samples();
            Samples kept = samples.with(Spikes.removed(samples.values(), leastSquares(samples, all)));
            var forSearch = new Settings(settings);
            forSearch.solver = Solver.STATE_SPACE;
            Estimation estimation = Estimation.of(
                    forSearch, FitMethod.RMLE, noise, backend, leastSquares(kept, all), problem.grid(), fitted);
            fitted = Optional.of(estimation.fitted());
            double[] innovations = Innovations.standardised(
                    estimation.fitted(), problem.grid(), estimation.solution().residuals());
            return new StepScan(
                    backend,
                    leastSquares(kept, listed),
                    FittedNoise.of(estimation.fitted(), problem.grid()),
                    innovations);
        }

        private LeastSquares leastSquares(Samples samples, Terms terms) {
            return LeastSquares.of(backend, TrajectoryModel.of(samples, terms).design(), samples.values());
        }

        /** At its own epochs, which may differ from the station's by rounding. */
        private List<Event> events(List<Step> steps) {
            return steps.stream()
                    .map(step -> Event.found(series.data().samples().mjd(step.epoch() - shift(series)), step.gain()))
                    .toList();
        }

        TimeSeries with(List<Step> steps) {
            return new TimeSeries(
                    series.data().plus(events(steps), failure.map(List::of).orElse(warnings)));
        }
    }
}
