package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Series;
import io.driftline.internal.text.Dates;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Hector's .mom: header lines that start with #, then rows of MJD, observation and perhaps a model value. */
final class MomFormat implements Format {
    private static final Pattern NEARLY_HEADER =
            Pattern.compile("(?i)(sampling|unit|offset|break|exp|log|tanh)s?([^a-z].*)?");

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
        var ignored = new Tally("what looks like a header but is not one, ignored");
        var overlong = new Tally("more in its header than is understood, the rest ignored");
        int columns = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isComment()) {
                Line header = line.comment();
                int understood;
                if (header.startsWith("sampling", "period")) {
                    samplingDays = samplingDays(header, samplingDays);
                    understood = 3;
                } else if (header.startsWith("unit") && header.size() == 2) {
                    unit = header.field(1);
                    understood = 2;
                } else {
                    understood = addEvent(header, events);
                }
                if (understood < header.size()
                        && NEARLY_HEADER.matcher(header.field(0)).matches()) {
                    (understood == 0 ? ignored : overlong).add(line.number());
                }
                continue;
            }
            rows.add(line, line.mjd(0, "the epoch"), line.value(1, "the observation"));
            columns = columns == 0 ? Math.min(line.size(), 3) : columns;
            if (line.size() != columns) {
                throw line.error("expected " + columns + " fields but found " + line.size() + ": " + line.quoted());
            }
        }
        rows.report(ignored);
        rows.report(overlong);
        if (Double.isNaN(samplingDays) && rows.liesWithin(1700, 2200)) {
            throw lines.head().getFirst().error("the epochs look like years, but must be Modified Julian Dates");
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
        days = unrounded(days, new BigDecimal(header.field(2)).ulp().doubleValue());
        if (!Double.isNaN(earlier) && earlier != days) {
            throw header.error("a second sampling period contradicts the first");
        }
        return days;
    }

    /** 0.041667 means one hour: taken literally, it would drift off the epochs by a sample in fourteen years. */
    private static double unrounded(double days, double lastDigit) {
        double seconds = days * Dates.SECONDS_PER_DAY;
        for (double unit : new double[] {3600, 60, 1}) {
            double round = unit * Math.rint(seconds / unit) / Dates.SECONDS_PER_DAY;
            if (Math.abs(days - round) < Math.min(lastDigit, (unit == 1 ? 0.05 : 0.002) * days)) {
                return round;
            }
        }
        return days;
    }

    /** Returns how many fields it understood. */
    private static int addEvent(Line header, List<Event> events) throws FormatException {
        for (Event.Kind kind : Event.Kind.values()) {
            // Without a digit it is prose that happens to start with the word.
            if (header.startsWith(kind.keyword()) && (header.size() == 1 || hasDigit(header.field(1)))) {
                double mjd = header.mjd(1, "the epoch of the " + kind.keyword() + " line");
                double days = kind.hasTimeConstant() ? header.number(2, "the time constant") : 0;
                if (kind.hasTimeConstant() && !(days > 0)) {
                    throw header.error("the time constant must be positive, not " + header.field(2));
                }
                events.add(new Event(kind, mjd, days, Event.FROM_FILE));
                return kind.hasTimeConstant() ? 3 : 2;
            }
        }
        return 0;
    }

    private static boolean hasDigit(String field) {
        return field.chars().anyMatch(Character::isDigit);
    }
}
