package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.util.List;

/** NGL's .tenv: east, north and up in metres, from the first day or, after a reference meridian, absolute. */
public final class TenvFormat implements Format {

    @Override
    public String name() {
        return "NGL .tenv";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Format.mostRows(head, line -> NglRows.isDated(line) && line.isWhole(NglRows.MJD));
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        // By content, since a column added to the older layout would give it the width of the newer.
        boolean absolute = Format.mostRows(lines.head(), TenvFormat::hasMeridian);
        int east = absolute ? NglRows.MERIDIAN + 1 : NglRows.MERIDIAN;
        var body = new DataRows(lines, NglRows::isDated, east + 10);
        var ngl = new NglRows(lines.source());
        for (Line line = body.next(); line != null; line = body.next()) {
            double epoch = ngl.checkedEpoch(line);
            if (absolute) {
                ngl.place(line, epoch, line.value(east, "east"), line.value(east + 1, "north"));
            }
            ngl.contents().addPosition(line, epoch, east, east + 1, east + 2, east + 4, east + 5, east + 6);
        }
        return ngl.contents();
    }

    /** A meridian is a multiple of 0.1°, and written so; a position has six decimals. */
    private static boolean hasMeridian(Line line) {
        return line.size() > 16 && line.field(NglRows.MERIDIAN).matches("-?\\d{1,3}(\\.\\d\\d?)?");
    }
}
