package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** NGL's .tenv3: a day's east, north and up in metres, each as a whole part and a remainder with its own sign. */
final class Tenv3Format implements Format {
    private static final List<String> COMPONENTS = List.of("e", "n", "u");
    private static final List<String> DESCRIPTIONS = List.of("east", "north", "up");
    private static final int FEWEST_FIELDS = 20;
    private static final int DATE = 1;
    private static final int MJD = 3;
    private static final int MERIDIAN = 6;
    private static final int POSITIONS = 7;
    private static final int SIGMAS = 14;

    @Override
    public String name() {
        return "NGL .tenv3";
    }

    @Override
    public boolean recognises(List<Line> head) {
        Line first = head.stream().filter(line -> !line.isComment()).findFirst().orElse(head.getFirst());
        return isTitle(first) || (first.size() >= FEWEST_FIELDS && !Double.isNaN(NglDates.mjd(first.field(DATE))));
    }

    private static boolean isTitle(Line line) {
        return line.startsWith("site", "YYMMMDD");
    }

    @Override
    public List<Series> read(Lines lines, String ignoredName) throws IOException {
        var rows = new Rows(lines, COMPONENTS.size(), true);
        List<Event> eastEvents = new ArrayList<>();
        String station = "";
        double meridian = Double.NaN;
        double[] origin = {Double.NaN, Double.NaN, Double.NaN};
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isComment() || isTitle(line)) {
                continue;
            }
            double day = day(line);
            station = station.isEmpty() ? line.field(0) : station;
            if (!station.equals(line.field(0))) {
                throw line.error("a row of station " + Line.quote(line.field(0)) + " among those of " + station);
            }
            double rowMeridian = line.number(MERIDIAN, "the reference meridian");
            if (rowMeridian != meridian && !Double.isNaN(meridian)) {
                eastEvents.add(Event.offset(day, Event.FROM_FILE));
                rows.warn("the reference meridian changes at line " + line.number() + ", so east gets an offset there");
            }
            meridian = rowMeridian;
            double[] metres = new double[2 * origin.length];
            for (int c = 0; c < origin.length; c++) {
                metres[origin.length + c] = line.value(SIGMAS + c, "the formal error");
                double whole = line.value(POSITIONS + 2 * c, DESCRIPTIONS.get(c));
                // Taking off the first whole part before adding the remainder keeps all of its digits.
                origin[c] = Double.isNaN(origin[c]) ? whole : origin[c];
                metres[c] = whole - origin[c] + line.value(POSITIONS + 2 * c + 1, DESCRIPTIONS.get(c));
            }
            // The file gives the day; the solution is centred on its noon.
            rows.add(line, day + 0.5, metres);
        }
        Gridded grid = rows.onGrid(1);
        List<Series> series = new ArrayList<>();
        for (int c = 0; c < COMPONENTS.size(); c++) {
            Series absolute = grid.series(c, station, COMPONENTS.get(c), c == 0 ? eastEvents : List.of());
            series.add(absolute.with(absolute.samples().fromFirstValue()).inUnit("m"));
        }
        return series;
    }

    private static double day(Line line) throws FormatException {
        if (line.size() < FEWEST_FIELDS) {
            throw line.error("expected at least " + FEWEST_FIELDS + " fields but found " + line.size());
        }
        double day = line.mjd(MJD, "the MJD");
        if (day != NglDates.mjd(line.field(DATE))) {
            throw line.error("the date " + Line.quote(line.field(DATE)) + " is not MJD " + line.field(MJD));
        }
        return day;
    }
}
