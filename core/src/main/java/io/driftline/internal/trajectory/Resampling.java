package io.driftline.internal.trajectory;

import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Brings another series onto the epochs of the one that is fitted. */
public final class Resampling {
    /** In samples of either series: a longer gap is not bridged. */
    private static final int LONGEST_BRIDGE = 10;

    private static final double SAME_SAMPLING = 0.005;

    /** In samples: epochs nearer than this belong to one sample. */
    private static final double SAME_SAMPLE = 0.25;

    private static final double SLACK = 1e-6;

    private Resampling() {}

    /**
     * With the same sampling, the source's own value for that sample, since interpolation would smooth it. Otherwise
     * linear interpolation, or the mean over each sample's interval if the source is at least twice as dense. NaN beyond
     * half a sample from the source's ends, and in its long gaps.
     *
     * @param name of the source, for notices
     */
    public static double[] onto(Samples grid, Samples source, String name, Consumer<Notice> notices) {
        int[] known = IntStream.range(0, source.size())
                .filter(i -> !Double.isNaN(source.values()[i]))
                .toArray();
        double ratio = grid.samplingDays() / source.samplingDays();
        double shift = shift(grid, source, name, notices);
        double[] values = new double[grid.size()];
        for (int t = 0; t < values.length; t++) {
            double position = source.position(grid.mjd(t) + shift);
            if (Math.abs(ratio - 1) < SAME_SAMPLING && Math.abs(position - Math.rint(position)) <= SAME_SAMPLE) {
                position = Math.rint(position);
            }
            values[t] =
                    ratio > 2 - SLACK ? mean(source.values(), position - ratio / 2, position + ratio / 2) : Double.NaN;
            if (Double.isNaN(values[t]) && known.length > 0) {
                values[t] = interpolated(source.values(), known, position, Math.max(1, ratio) * LONGEST_BRIDGE);
            }
        }
        return values;
    }

    /** The days to add to the grid's epochs, so that a month or a day meets the source's values for that month or day. */
    private static double shift(Samples grid, Samples source, String name, Consumer<Notice> notices) {
        Optional<CalendarUnit> ofGrid = CalendarUnit.of(grid);
        if (ofGrid.isEmpty()) {
            return 0;
        }
        CalendarUnit unit = ofGrid.get();
        if (!ofGrid.equals(CalendarUnit.of(source))) {
            boolean averaged = unit != CalendarUnit.DAY && source.samplingDays() < grid.samplingDays();
            return averaged ? unit.toMiddle(grid) : 0;
        }
        double shift = unit.toMiddle(grid) - unit.toMiddle(source);
        if (Math.abs(shift) > SAME_SAMPLE * grid.samplingDays()) {
            notices.accept(NoticeKind.REGRESSOR_PAIRED.with(name, unit.word(), unit.word()));
        }
        return shift;
    }

    /** Each sample counts by how much of its own interval lies in the window. */
    private static double mean(double[] values, double from, double to) {
        double sum = 0;
        double weights = 0;
        for (int i = Math.clamp(Math.round(from), 0, values.length); i < values.length && i < to + 0.5; i++) {
            double weight = Math.min(to, i + 0.5) - Math.max(from, i - 0.5);
            if (weight > SLACK && !Double.isNaN(values[i])) {
                sum += weight * values[i];
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static double interpolated(double[] values, int[] known, double position, double longestGap) {
        int found = Arrays.binarySearch(known, (int) Math.ceil(position));
        int next = found >= 0 ? found : -found - 1;
        int before = known[Math.max(next - 1, 0)];
        int after = known[Math.min(next, known.length - 1)];
        if (after == position) {
            return values[after];
        }
        if (before < after && after - before - 1 <= longestGap) {
            return values[before] + (values[after] - values[before]) * (position - before) / (after - before);
        }
        int nearest = position - before < after - position ? before : after;
        return Math.abs(position - nearest) <= 0.5 + SLACK ? values[nearest] : Double.NaN;
    }
}
