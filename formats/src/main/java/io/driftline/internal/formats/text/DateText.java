package io.driftline.internal.formats.text;

import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as people and spreadsheets write them, in English, perhaps with a time of day and a zone. */
public final class DateText {
    public static final List<TimeNotation> ORDERS = List.of(TimeNotation.YMD, TimeNotation.DMY, TimeNotation.MDY);

    private static final String CLOCK =
            "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))?\\s*(?<half>[AP]M)?"
                    + "\\s*(?:Z|UTC|GMT)?(?:(?<sign>[-+])(?<zoneHour>\\d\\d):?(?<zoneMinute>\\d\\d)?)?";
    private static final Pattern TIME_OF_DAY = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            "(?:(?<a>\\d{1,4}|[a-z]{3,9})[-/., ]+(?<b>\\d{1,4}|[a-z]{3,9})(?:[-/., ]+(?<c>\\d{1,4}))??|(?<packed>\\d{8}|\\d\\d[a-z]{3}\\d\\d))"
                    + "(?:(?:T|_|,?\\s+)" + CLOCK + "|Z)?",
            Pattern.CASE_INSENSITIVE);

    private DateText() {}

    public static boolean isClock(String text) {
        return TIME_OF_DAY.matcher(text).matches();
    }

    /** A time of day in days, or NaN. */
    public static double clock(String text) {
        Matcher parts = TIME_OF_DAY.matcher(text);
        return parts.matches() ? fractionOfDay(parts) : Double.NaN;
    }

    public static boolean isDate(String text) {
        Matcher parts = DATE.matcher(text);
        return parts.matches()
                && ORDERS.stream().anyMatch(order -> !Double.isNaN(day(parts, order) + fractionOfDay(parts)));
    }

    /** The start of a day such as 19990821, or NaN. */
    public static double compact(String text) {
        double number = text.length() == 8 ? Numbers.parse(text) : Double.NaN;
        return Dates.fromParts(Math.floor(number / 10_000), Math.floor(number / 100) % 100, number % 100);
    }

    /** The start of a day such as NGL's 95MAY19, or NaN. */
    public static double ngl(String text) {
        if (text.length() != 7) {
            return Double.NaN;
        }
        try {
            int year = Dates.fullYear(Integer.parseUnsignedInt(text, 0, 2, 10));
            return Dates.fromParts(year, Dates.month(text.substring(2, 5)), Integer.parseUnsignedInt(text, 5, 7, 10));
        } catch (NumberFormatException notADate) {
            return Double.NaN;
        }
    }

    /** NaN unless the text is a date with its parts in this order. A month alone is taken at its middle. */
    public static double mjd(String text, TimeNotation order) {
        Matcher parts = DATE.matcher(text);
        return parts.matches() ? day(parts, order) + fractionOfDay(parts) : Double.NaN;
    }

    private static double day(Matcher parts, TimeNotation order) {
        String packed = parts.group("packed");
        if (packed != null) {
            return order != TimeNotation.YMD ? Double.NaN : packed.length() == 8 ? compact(packed) : ngl(packed);
        }
        String a = parts.group("a");
        String b = parts.group("b");
        String c = parts.group("c");
        if (c == null) {
            // With a point it would be a number.
            return parts.group().contains(".") || parts.group().contains(",") || Math.max(a.length(), b.length()) < 4
                    ? Double.NaN
                    : order == TimeNotation.YMD
                            ? middleOfMonth(day(a, b, "1"))
                            : order == TimeNotation.MDY ? middleOfMonth(day(b, a, "1")) : Double.NaN;
        }
        return switch (order) {
            case DMY -> day(c, b, a);
            // Nobody who puts the month first writes points.
            case MDY -> parts.group().startsWith(a + "." + b + ".") ? Double.NaN : day(c, a, b);
            default -> day(a, b, c);
        };
    }

    private static double middleOfMonth(double start) {
        return Double.isNaN(start) ? start : start + Dates.date(start).lengthOfMonth() / 2.0;
    }

    private static double day(String year, String month, String day) {
        if (!Character.isDigit(year.charAt(0)) || year.length() % 2 != 0 || day.length() > 2) {
            return Double.NaN;
        }
        return Dates.fromParts(
                year.length() == 2 ? Dates.fullYear(Integer.parseInt(year)) : Integer.parseInt(year),
                Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : Dates.month(month),
                Numbers.parse(day));
    }

    private static double fractionOfDay(Matcher parts) {
        double hour = part(parts, "hour");
        String half = parts.group("half");
        if (hour > (half == null ? 24 : 12) || part(parts, "minute") >= 60 || part(parts, "second") >= 61) {
            return Double.NaN;
        }
        hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        double zone =
                ("-".equals(parts.group("sign")) ? -1 : 1) * (60 * part(parts, "zoneHour") + part(parts, "zoneMinute"));
        return (60 * (60 * hour + part(parts, "minute") - zone) + part(parts, "second")) / Dates.SECONDS_PER_DAY;
    }

    private static double part(Matcher parts, String name) {
        String text = parts.group(name);
        return text == null ? 0 : Numbers.parse(text.replace(',', '.'));
    }
}
