package io.driftline.internal.formats;

import io.driftline.internal.text.Dates;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** The dates of the Nevada Geodetic Laboratory, such as 95MAY19. */
final class NglDates {
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

    private NglDates() {}

    /** The MJD at which that day starts, or NaN if the text is no such date. */
    static double mjd(String text) {
        if (text.length() != 7) {
            return Double.NaN;
        }
        try {
            int year = Integer.parseUnsignedInt(text, 0, 2, 10);
            int month = MONTHS.indexOf(text.substring(2, 5).toUpperCase(Locale.ROOT)) + 1;
            int day = Integer.parseUnsignedInt(text, 5, 7, 10);
            return Dates.mjd(LocalDate.of(year + (year >= 80 ? 1900 : 2000), month, day));
        } catch (NumberFormatException | DateTimeException notADate) {
            return Double.NaN;
        }
    }
}
