package io.driftline.internal.methods;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** MIDAS's choice of pairs: exactly a year apart where there is such a partner, else further, and never across a step. */
final class YearPairs {
    /** In years. On daily data a year is thus 365 days, and never 366. */
    static final double TOLERANCE = 0.001;

    private YearPairs() {}

    /** Of a sweep forward and one backward, so most pairs count twice. Years and steps are in order. */
    static double[] slopes(double[] years, double[] values, double[] steps) {
        return DoubleStream.concat(
                        sweep(years, values, steps), sweep(mirrored(years), mirrored(values), mirrored(steps)))
                .toArray();
    }

    /** Reversed and negated, which leaves every slope as it was. */
    private static double[] mirrored(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> -values[values.length - 1 - i])
                .toArray();
    }

    private static DoubleStream sweep(double[] years, double[] values, double[] steps) {
        DoubleStream.Builder slopes = DoubleStream.builder();
        int step = 0;
        int yearOn = 0;
        // The next partner for an observation without an exact one; it moves on, so that they do not all share one.
        int spare = 0;
        for (int i = 0; i < years.length; i++) {
            while (step < steps.length && years[i] >= steps[step] + TOLERANCE) {
                step++;
            }
            while (yearOn < years.length && years[yearOn] - years[i] < 1 - TOLERANCE) {
                yearOn++;
            }
            double latest = step < steps.length ? steps[step] - TOLERANCE : Double.POSITIVE_INFINITY;
            IntPredicate usable = index -> index < years.length && years[index] <= latest;
            if (!usable.test(yearOn)) {
                continue;
            }
            spare = Math.max(spare, yearOn);
            int partner = yearOn;
            if (years[yearOn] - years[i] >= 1 + TOLERANCE) {
                spare = usable.test(spare) ? spare : yearOn + 1;
                if (!usable.test(spare)) {
                    continue;
                }
                partner = spare;
                spare = (spare + 1) % years.length;
            }
            slopes.add((values[partner] - values[i]) / (years[partner] - years[i]));
        }
        return slopes.build();
    }
}
