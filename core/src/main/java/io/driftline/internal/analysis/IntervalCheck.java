package io.driftline.internal.analysis;

import io.driftline.internal.averaging.QuickAverage;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.numerics.Quantiles;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import io.driftline.internal.trajectory.Polynomial;
import io.driftline.internal.trajectory.TrajectoryModel;
import java.util.List;
import java.util.stream.IntStream;

/** Tells whether one noise model has given the rate a much narrower interval than averaging over many would. */
final class IntervalCheck {
    /** The quick average is a tenth too narrow on the whole, so this stands for twice. */
    private static final double MUCH_WIDER = 1.8;

    private IntervalCheck() {}

    static List<Notice> of(Outcome outcome, TrajectoryModel model) {
        int rate = outcome.names().indexOf(Polynomial.TREND);
        if (rate < 0 || !outcome.method().takesNoiseModel()) {
            return List.of();
        }
        Grid grid = outcome.grid();
        Solution.Quantity trend = outcome.estimation().solution().coefficient(rate);
        double perSample = trend.sigma()
                * trend.error().halfWidth(Quantiles.USUAL_CONFIDENCE)
                * grid.samplingDays()
                / Dates.DAYS_PER_YEAR;
        double factor = QuickAverage.halfWidth(
                                outcome.estimation().wavelets().variances(),
                                grid,
                                segments(model),
                                (double) outcome.observed() / grid.epochs())
                        .orElse(0)
                / perSample;
        return factor > MUCH_WIDER ? List.of(NoticeKind.NARROW_INTERVAL.with(Numbers.rounded(factor, 1))) : List.of();
    }

    private static int[] segments(TrajectoryModel model) {
        int epochs = model.grid().size();
        int[] ends = IntStream.concat(
                        model.events().stream()
                                .filter(event -> event.kind() == Event.Kind.OFFSET)
                                .mapToInt(
                                        event -> Math.clamp((long) model.grid().position(event.mjd()), 0, epochs)),
                        IntStream.of(epochs))
                .toArray();
        return IntStream.range(0, ends.length)
                .map(i -> ends[i] - (i == 0 ? 0 : ends[i - 1]))
                .toArray();
    }
}
