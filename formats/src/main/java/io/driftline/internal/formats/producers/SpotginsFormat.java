package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.Title;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.series.Site;
import java.io.IOException;
import java.util.List;

/** The .enu of SPOTGINS. All its versions begin a row with the MJD, east, north, up and their formal errors. */
public final class SpotginsFormat implements Format {

    @Override
    public String name() {
        return "SPOTGINS .enu";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Header.opensWith(head, "SPOTGINS SOLUTION")
                || Header.find(head.subList(0, Math.min(head.size(), 60)), "^#j+\\.j+\\s+_+E\\s+_+N\\s+_+U")
                        .isPresent();
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var body = new DataRows(lines, line -> line.isNumber(0) && line.isNumber(1), 7);
        var contents = FileContents.ofPositions(lines.source());
        body.find("^#\\s*STATION\\s*:\\s*(\\S+)").ifPresent(found -> contents.station(found.group(1)));
        String unit = body.find("^#\\s*UNITS\\s*:\\s*(\\S+)")
                .map(found -> Title.unitNamed(found.group(1)))
                .orElse("m");
        contents.unit(unit);
        contents.site(Site.of(
                Header.number(body.header(), "Latitude\\s*:\\s*" + Header.NUMBER),
                Header.number(body.header(), "Longitude\\s*:\\s*" + Header.NUMBER)));
        for (Line line = body.next(); line != null; line = body.next()) {
            contents.addPosition(line, line.mjd(0, "the MJD"), 1, 2, 3, 4, 5, 6);
        }
        return contents;
    }
}
