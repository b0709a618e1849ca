package io.driftline;

import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.time.LocalDate;

/** Modified Julian Dates, which count days from the start of 17 November 1858. */
public final class Epochs {
    private Epochs() {}

    /**
     * Reads an ISO date ({@code 2011-03-11}, {@code 2011-03-11T05:46}), an MJD, or a decimal year. A number from 1700
     * to 2200 is a year, of 365.25 days counted from noon on 1 January 2000.
     *
     * @throws IllegalArgumentException if it is none of these
     */
    public static double parse(String text) {
        double number = Numbers.parse(text.strip());
        double mjd = Double.isNaN(number)
                ? Dates.fromIso(text.strip())
                : number >= 1700 && number <= 2200 ? Dates.fromJulianYear(number) : number;
        if (!(Math.abs(mjd) <= Samples.LARGEST_MJD)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a date; write 2011-03-11, an MJD such as 55631, or a year such as 2011.19");
        }
        return mjd;
    }

    /** The start of that day. */
    public static double of(LocalDate date) {
        return Dates.mjd(date);
    }

    /** The day in which the epoch lies. */
    public static LocalDate toDate(double mjd) {
        return Dates.date(mjd);
    }
}
