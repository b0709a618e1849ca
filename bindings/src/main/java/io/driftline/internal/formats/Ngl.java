package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Site;
import io.driftline.internal.text.Dates;

/** What the files of the Nevada Geodetic Laboratory share: rows that begin with the station and a date like 95MAY19. */
final class Ngl {
    static final int DATE = 1;
    static final int MJD = 3;
    static final int MERIDIAN = 6;

    private final Source source;
    private final Contents contents;
    private double meridian = Double.NaN;

    Ngl(Source source) {
        this.source = source;
        contents = Contents.ofPositions(source);
    }

    /** The MJD at which that day starts, or NaN if the text is no such date. */
    static double mjd(String text) {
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

    static boolean isDated(Line line) {
        return !line.isComment() && line.size() > 2 && !Double.isNaN(mjd(line.field(DATE)));
    }

    static double day(Line line) throws FormatException {
        double day = line.size() > DATE ? mjd(line.field(DATE)) : Double.NaN;
        if (Double.isNaN(day)) {
            throw line.error("the second field is not a date such as 95MAY19: " + line.quoted());
        }
        return day;
    }

    Contents contents() {
        return contents;
    }

    /** Takes note of the row's station. The file gives the day; the solution is centred on its noon. */
    double epoch(Line line) throws FormatException {
        contents.station(line, line.field(0));
        return day(line) + 0.5;
    }

    /** For the layouts that repeat the date as an MJD. */
    double checkedEpoch(Line line) throws FormatException {
        double epoch = epoch(line);
        if (line.mjd(MJD, "the MJD") + 0.5 != epoch) {
            throw line.error("the date " + Line.quote(line.field(DATE)) + " is not MJD " + line.field(MJD));
        }
        return epoch;
    }

    /** East counts from a reference meridian, and north from the equator; both in metres. */
    void place(Line line, double epoch, double east, double north) throws FormatException {
        double ofRow = line.number(MERIDIAN, "the reference meridian");
        if (Double.isNaN(meridian)) {
            contents.site(Site.ofArcs(north, east, ofRow));
            contents.fromFirstValue();
        } else if (ofRow != meridian) {
            contents.event(0, Event.offset(Math.floor(epoch), Event.FROM_FILE));
            source.warn("the reference meridian changes at line " + line.number() + ", so east gets an offset there");
        }
        meridian = ofRow;
    }
}
