package io.driftline.internal.trajectory;

import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import java.util.Arrays;

/** Powers of the time in years from the middle of the span. */
public final class Polynomial {
    public static final String TREND = "trend";

    private Polynomial() {}

    static String name(int power) {
        return switch (power) {
            case 0 -> "intercept";
            case 1 -> TREND;
            default -> "t^" + power;
        };
    }

    public static double[] column(Samples grid, int power) {
        double[] column = new double[grid.size()];
        if (grid.isUneven()) {
            double middleMjd = (grid.firstMjd() + grid.lastMjd()) / 2;
            Arrays.setAll(column, t -> Math.pow((grid.mjd(t) - middleMjd) / Dates.DAYS_PER_YEAR, power));
            return column;
        }
        double middle = (column.length - 1) / 2.0;
        double yearsPerSample = grid.samplingDays() / Dates.DAYS_PER_YEAR;
        for (int t = 0; t < column.length; t++) {
            double value = 1;
            for (int k = 0; k < power; k++) {
                value *= (t - middle) * yearsPerSample;
            }
            column[t] = value;
        }
        return column;
    }
}
