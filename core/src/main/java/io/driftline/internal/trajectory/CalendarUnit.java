package io.driftline.internal.trajectory;

import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A sampling whose values each stand for a day, a month or a year, at whatever time within it they are dated. */
enum CalendarUnit {
    DAY(1),
    MONTH(Dates.DAYS_PER_YEAR / 12),
    YEAR(Dates.DAYS_PER_YEAR);

    /** Files state a month as 30.4, 30.44 or 365/12 days. */
    private static final double ROUNDING = 0.002;

    /** The start of the year 2000. */
    private static final double ORIGIN = 51_544;

    /** The first days of months stray this far from an even grid. */
    private static final double UNEVEN_DAYS = 3.5;

    private final double days;

    CalendarUnit(double days) {
        this.days = days;
    }

    static Optional<CalendarUnit> of(Samples samples) {
        return Arrays.stream(values())
                .filter(unit -> !samples.isUneven() && Math.abs(samples.samplingDays() / unit.days - 1) < ROUNDING)
                .findFirst();
    }

    /** The days from the epochs of these samples to the middles of their units. */
    double toMiddle(Samples samples) {
        double first = samples.firstMjd();
        double slack = this == DAY ? 1e-6 : isLastOfMonth(first) ? -UNEVEN_DAYS : UNEVEN_DAYS;
        return ORIGIN + days * (Math.floor((first + slack - ORIGIN) / days) + 0.5) - first;
    }

    /** As a file dates it; a slot of an even grid may fall there by drift, but not at midnight or noon. */
    private static boolean isLastOfMonth(double mjd) {
        return 2 * mjd == Math.rint(2 * mjd) && Dates.date(mjd + 1).getDayOfMonth() == 1;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
