package io.driftline.internal.formats.grid;

import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A column of decimal years, which some count in years of 365.25 days and others by the calendar. */
public final class DecimalYears {
    private int mostDecimals;

    public double read(Line line, String text) throws ReadFailure {
        double year = Numbers.parse(text);
        if (!(year >= 0 && year < 9999)) {
            throw line.error("the time is not a decimal year: " + Line.quote(text));
        }
        // Trailing zeros are often padding.
        mostDecimals =
                Math.max(mostDecimals, new BigDecimal(text).stripTrailingZeros().scale());
        return year;
    }

    /** Turns the rows' years into MJDs by the convention under which they lie on a grid, and returns it. */
    public DoubleUnaryOperator convert(FileContents contents) {
        double[] years = Arrays.stream(contents.rows().epochs()).sorted().toArray();
        double rounding = Dates.DAYS_PER_YEAR * Math.pow(10, -mostDecimals);
        double step = Dates.DAYS_PER_YEAR * Sampling.infer(years);
        // Calendar days are 1/365 and 1/366 of a year, so their grid is not found among the years themselves.
        boolean wholeDays = step > 0.95 && step < 25 && Math.abs(step / Math.rint(step) - 1) < 0.005 && rounding < 0.4;
        DoubleUnaryOperator julian = Dates::fromJulianYear;
        DoubleUnaryOperator calendar = Dates::fromCalendarYear;
        DoubleUnaryOperator toMjd =
                step < 25 && alignment(years, calendar) > alignment(years, julian) + 0.005 ? calendar : julian;
        // To the half day where rounding alone can explain the rest, so that noon stays noon.
        contents.rows().convertEpochs(year -> {
            double mjd = toMjd.applyAsDouble(year);
            double half = Math.rint(2 * mjd) / 2;
            return wholeDays && Math.abs(mjd - half) <= rounding && rounding < 0.1 ? half : mjd;
        });
        contents.sampling(new Sampling(wholeDays ? Math.rint(step) : Double.NaN, rounding));
        return toMjd;
    }

    private static double alignment(double[] years, DoubleUnaryOperator toMjd) {
        double[] epochs = Arrays.stream(years).map(toMjd).toArray();
        // Within one year both are even, but only one has steps of whole days or hours.
        return Sampling.Phase.of(epochs, Sampling.round(Sampling.infer(epochs))).alignment();
    }
}
