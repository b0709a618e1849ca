package io.driftline.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** Modified Julian Dates from other ways of writing a time. No leap second and no time zone is applied. */
public final class Dates {
    public static final double DAYS_PER_YEAR = 365.25;
    public static final double SECONDS_PER_DAY = 86_400;

    /** Noon on 1 January 2000. */
    private static final double J2000 = 51_544.5;

    private static final int UNIX_EPOCH = 40_587;

    private static final Month[] MONTHS = Month.values();

    private Dates() {}

    public static double mjd(LocalDate date) {
        return (double) (date.toEpochDay() + UNIX_EPOCH);
    }

    public static double mjd(LocalDateTime time) {
        return mjd(time.toLocalDate()) + time.toLocalTime().toNanoOfDay() / 1e9 / SECONDS_PER_DAY;
    }

    public static LocalDate date(double mjd) {
        return LocalDate.ofEpochDay((long) Math.floor(mjd) - UNIX_EPOCH);
    }

    /** Years of 365.25 days from J2000, as NGL and JPL count them. */
    public static double fromJulianYear(double year) {
        return J2000 + (year - 2000) * DAYS_PER_YEAR;
    }

    /** An ISO date or date and time, or NaN if the text is neither. */
    public static double fromIso(String text) {
        try {
            if (text.length() <= "2000-01-01".length()) {
                return mjd(LocalDate.parse(text));
            }
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            return mjd(
                    time instanceof OffsetDateTime zoned
                            ? zoned.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime()
                            : (LocalDateTime) time);
        } catch (DateTimeException notIso) {
            return Double.NaN;
        }
    }

    /** An MJD for names and messages: to a tenth of a second, without trailing zeros. */
    public static String label(double mjd) {
        return Numbers.exact(Math.rint(mjd * 1e6) / 1e6);
    }

    /** The start of a day, or NaN if there is no such date. */
    public static double fromParts(double year, double month, double day) {
        try {
            return year == (int) year && month == (int) month && day == (int) day && Math.abs(year) < 10_000
                    ? mjd(LocalDate.of((int) year, (int) month, (int) day))
                    : Double.NaN;
        } catch (DateTimeException noSuchDate) {
            return Double.NaN;
        }
    }

    /** Where a monthly mean belongs; NaN if there is no such month. */
    public static double midMonth(double year, double month) {
        return (fromParts(year, month, 1) + (month == 12 ? fromParts(year + 1, 1, 1) : fromParts(year, month + 1, 1)))
                / 2;
    }

    /** A year plus the share of its 365 or 366 days that has passed, as SOPAC counts it. */
    public static double fromCalendarYear(double year) {
        double start = fromParts(Math.floor(year), 1, 1);
        return start + (year - Math.floor(year)) * (fromParts(Math.floor(year) + 1, 1, 1) - start);
    }

    /** The month, from 1, that an English name or its first three letters or more stand for; else 0. */
    public static int month(String name) {
        for (Month month : MONTHS) {
            if (name.length() >= 3 && month.name().regionMatches(true, 0, name, 0, name.length())) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** Two digits as a year from 1980 to 2079. */
    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits >= 80 ? 1900 : 2000);
    }
}
