package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Dates;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Hector's .mom: header lines that start with #, then rows of MJD, observation and perhaps a model value. */
final class MomFormat implements Format {
    @Override
    public String name() {
        return "Hector .mom";
    }

    @Override
    public boolean recognises(List<Line> head) {
        for (Line line : head) {
            if (!line.isComment()) {
                return line.size() == 2 && line.isNumber(0) && line.isNumber(1);
            }
            if (line.comment().startsWith("sampling", "period")) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Series> read(Lines lines, String station) throws IOException {
        var rows = new Rows(lines, 1, false);
        List<Event> events = new ArrayList<>();
        double samplingDays = Double.NaN;
        String unit = null;
        int columns = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isComment()) {
                Line header = line.comment();
                if (header.startsWith("sampling", "period")) {
                    samplingDays = samplingDays(header, samplingDays);
                } else if (header.startsWith("unit") && header.size() == 2) {
                    unit = header.field(1);
                } else {
                    addEvent(header, events);
                }
                continue;
            }
            rows.add(line, line.mjd(0, "the epoch"), line.value(1, "the observation"));
            columns = columns == 0 ? Math.min(line.size(), 3) : columns;
            if (line.size() != columns) {
                throw line.error("expected " + columns + " fields but found " + line.size() + ": " + line.quoted());
            }
        }
        Gridded grid = rows.onGrid(samplingDays);
        Series series = grid.series(0, station, Series.ONLY_COMPONENT, events);
        return List.of(unit == null ? series : series.inUnit(unit));
    }

    private static double samplingDays(Line header, double earlier) throws FormatException {
        double days = header.number(2, "the sampling period");
        if (!(days > 0)) {
            throw header.error("the sampling period must be positive, not " + header.field(2));
        }
        // 0.041667 means one hour: taken literally, it would drift off the epochs by a sample in fourteen years.
        double wholeSeconds = Math.rint(days * Dates.SECONDS_PER_DAY) / Dates.SECONDS_PER_DAY;
        if (Math.abs(days - wholeSeconds)
                        < new BigDecimal(header.field(2)).ulp().doubleValue()
                && wholeSeconds > 0) {
            days = wholeSeconds;
        }
        if (!Double.isNaN(earlier) && earlier != days) {
            throw header.error("a second sampling period contradicts the first");
        }
        return days;
    }

    private static void addEvent(Line header, List<Event> events) throws FormatException {
        for (Event.Kind kind : Event.Kind.values()) {
            // Without a digit it is prose that happens to start with the word.
            if (header.startsWith(kind.keyword()) && (header.size() == 1 || hasDigit(header.field(1)))) {
                double mjd = header.mjd(1, "the epoch of the " + kind.keyword() + " line");
                double days = kind.hasTimeConstant() ? header.number(2, "the time constant") : 0;
                if (kind.hasTimeConstant() && !(days > 0)) {
                    throw header.error("the time constant must be positive, not " + header.field(2));
                }
                events.add(new Event(kind, mjd, days, Event.FROM_FILE));
            }
        }
    }

    private static boolean hasDigit(String field) {
        return field.chars().anyMatch(Character::isDigit);
    }
}
