package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.List;

/** JPL's .series: east, north and up in metres, dated by the middle of the data that each day's solution used. */
public final class JplFormat implements Format {
    private static final int DATE = 11;

    @Override
    public String name() {
        return "JPL .series";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Format.mostRows(head, JplFormat::isRow);
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var body = new DataRows(lines, JplFormat::isRow, DATE + 3);
        var contents = FileContents.ofPositions(lines.source());
        for (Line line = body.next(); line != null; line = body.next()) {
            // The time wanders by hours, so the day alone gives the slot.
            double noon = line.day(DATE) + 0.5;
            if (!(Math.abs(Dates.fromJulianYear(line.number(0, "the year")) - noon) < 1)) {
                throw line.error("the date is not that of the year " + line.field(0));
            }
            contents.addPosition(line, noon, 1, 2, 3, 4, 5, 6);
        }
        return contents;
    }

    private static boolean isRow(Line line) {
        return line.isWhole(DATE)
                && line.isWhole(DATE + 2)
                && Math.abs(Numbers.parse(line.field(0)) - Numbers.parse(line.field(DATE))) < 1.1;
    }
}
