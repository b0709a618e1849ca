package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Site;

/** What the files of the Nevada Geodetic Laboratory share: rows that begin with the station and a date like 95MAY19. */
public final class NglRows {
    public static final int DATE = 1;
    public static final int MJD = 3;
    public static final int MERIDIAN = 6;

    private final SourceFile source;
    private final FileContents contents;
    private double meridian = Double.NaN;

    public NglRows(SourceFile source) {
        this.source = source;
        contents = FileContents.ofPositions(source);
    }

    public static boolean isDated(Line line) {
        return !line.isComment() && line.size() > 2 && !Double.isNaN(DateText.ngl(line.field(DATE)));
    }

    public static double day(Line line) throws ReadFailure {
        double day = line.size() > DATE ? DateText.ngl(line.field(DATE)) : Double.NaN;
        if (Double.isNaN(day)) {
            throw line.error("the second field is not a date such as 95MAY19: " + line.quoted());
        }
        return day;
    }

    public FileContents contents() {
        return contents;
    }

    /** Takes note of the row's station. The file gives the day; the solution is centred on its noon. */
    public double epoch(Line line) throws ReadFailure {
        contents.station(line, line.field(0));
        return day(line) + 0.5;
    }

    /** For the layouts that repeat the date as an MJD. */
    public double checkedEpoch(Line line) throws ReadFailure {
        double epoch = epoch(line);
        if (line.mjd(MJD, "the MJD") + 0.5 != epoch) {
            throw line.error("the date " + Line.quote(line.field(DATE)) + " is not MJD " + line.field(MJD));
        }
        return epoch;
    }

    /** East counts from a reference meridian, and north from the equator; both in metres. */
    public void place(Line line, double epoch, double east, double north) throws ReadFailure {
        double ofRow = line.number(MERIDIAN, "the reference meridian");
        if (Double.isNaN(meridian)) {
            contents.site(Site.ofArcs(north, east, ofRow));
            contents.fromFirstValue();
        } else if (ofRow != meridian) {
            contents.event(0, Event.offset(Math.floor(epoch), Event.FROM_FILE));
            source.notice(NoticeKind.MERIDIAN_CHANGED, line.number());
        }
        meridian = ofRow;
    }
}
