package io.driftline.internal.analysis;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.estimation.NoiseFit;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.methods.Estimation;
import io.driftline.internal.methods.RateMethod;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.numerics.ErrorDistribution;
import io.driftline.internal.regression.OutlierRejection;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import io.driftline.internal.trajectory.Polynomial;
import io.driftline.internal.trajectory.TrajectoryModel;
import io.driftline.internal.trajectory.TrajectorySpec;
import io.driftline.internal.trajectory.TrajectoryTerms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/** Gives the line of a {@link RateMethod} the shape of every other fit. */
final class RateFit {
    private static final TrajectoryTerms LINE = new TrajectoryTerms(1, List.of(), List.of(), List.of(), List.of());
    private static final NoiseSum NO_NOISE = new NoiseSum(List.of());

    private RateFit() {}

    static FittedSeries of(
            RateMethod method, EstimatorSettings settings, Backend backend, Series series, TrajectorySpec trajectory) {
        List<Notice> notices = new ArrayList<>(series.notices());
        TrajectoryTerms asked = trajectory.terms(series, List.of(), notices::add);
        if (asked.degree() != 1 || !asked.others().isEmpty()) {
            throw new FitFailure(
                    "this method finds a constant rate alone, so it takes no other degree and no regressor");
        }
        Samples all = series.samples();
        Samples trusted = method.screened(series);
        if (trusted.observed() < all.observed()) {
            notices.add(NoticeKind.POSITIONS_SCREENED.with(
                    Numbers.counted(all.observed() - trusted.observed(), "observation")));
        }
        Samples kept = withoutOutliers(trusted, asked, settings, backend);
        List<Event> within = asked.events().stream()
                .filter(event -> event.mjd() >= all.firstMjd() && event.mjd() <= all.lastMjd())
                .toList();
        double[] steps = within.stream()
                .filter(event -> event.kind() == Event.Kind.OFFSET)
                .mapToDouble(Event::mjd)
                .distinct()
                .toArray();
        if (steps.length > 0) {
            notices.add(NoticeKind.STEPS_AVOIDED.with(Numbers.counted(steps.length, "offset")));
        }
        String others = Stream.concat(
                        asked.events().stream()
                                .filter(event -> event.kind() != Event.Kind.OFFSET)
                                .map(event -> event.kind().keyword() + "(" + Dates.label(event.mjd()) + ")"),
                        asked.periods().stream().map(period -> "the wave of " + Numbers.exact(period) + " days"))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notices.add(NoticeKind.TERMS_NOT_FITTED.with(others));
        }
        if (kept.observed() < trusted.observed()) {
            notices.add(NoticeKind.OUTLIERS.with(
                    Numbers.counted(trusted.observed() - kept.observed(), "outlier"),
                    Numbers.exact(settings.outlierRanges().orElseThrow())));
        }
        RateMethod.Line line = method.line(kept, steps);
        double[] years = Polynomial.column(kept, 1);
        double[] residuals = IntStream.range(0, years.length)
                .mapToDouble(t -> kept.values()[t] - line.level() - line.rate() * years[t])
                .toArray();
        var normal = new ErrorDistribution.Student(ErrorDistribution.MOST_DOF);
        var solution = new Solution(
                new double[] {line.level(), line.rate()},
                new DMatrixRMaj(new double[][] {
                    {Double.NaN, Double.NaN}, {Double.NaN, line.rateSigma() * line.rateSigma()}
                }),
                List.of(normal, normal),
                residuals,
                new NoiseFit(NO_NOISE, List.of(), new DMatrixRMaj(0, 0)),
                true,
                List.of());
        var estimation = new Estimation(
                NO_NOISE,
                solution,
                Optional.empty(),
                WaveletEstimate.ofGappy(backend, residuals),
                new double[0],
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        TrajectoryModel model = TrajectoryModel.of(kept, LINE);
        return new FittedSeries(
                new Outcome(
                        method,
                        settings.confidence(),
                        new BackendChoice(backend.name(), settings.backend().mayFallBack()),
                        new Grid(all.size(), all.samplingDays()),
                        model.design().names(),
                        kept.observed(),
                        all.observed() - kept.observed(),
                        new double[0],
                        estimation,
                        List.of(),
                        notices),
                series,
                model);
    }

    /** Only if the user asks, since such a method is robust by itself. */
    private static Samples withoutOutliers(
            Samples samples, TrajectoryTerms asked, EstimatorSettings settings, Backend backend) {
        double ranges = settings.outlierRanges().orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(ranges)) {
            return samples;
        }
        TrajectoryTerms settled = asked.withEvents(
                asked.events().stream().filter(event -> !event.isOpen()).toList());
        double[] values = samples.values().clone();
        OutlierRejection.fit(
                backend,
                values,
                kept -> TrajectoryModel.of(samples.with(kept), settled).design(),
                ranges);
        return samples.with(values);
    }
}
