package io.driftline.internal.results;

import io.driftline.Epochs;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;

/** Epochs as ISO text. */
public final class Instants {
    private static final int SECONDS_PER_DAY = 86_400;

    private Instants() {}

    /** With the time of day only if the sampling is finer than a day. */
    public static String of(double mjd, double samplingDays) {
        return samplingDays < 1 ? instant(mjd) : Epochs.toDate(mjd).toString();
    }

    private static String instant(double mjd) {
        long seconds = Math.round(mjd * SECONDS_PER_DAY);
        return Epochs.toDate((double) Math.floorDiv(seconds, SECONDS_PER_DAY))
                .atTime(LocalTime.ofSecondOfDay(Math.floorMod(seconds, SECONDS_PER_DAY)))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
