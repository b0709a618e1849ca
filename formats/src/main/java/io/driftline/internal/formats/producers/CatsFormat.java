package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.DecimalYears;
import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.TimeColumn;
import io.driftline.internal.formats.tables.Title;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Site;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The .neu of CATS: a decimal year, then north, east and up in metres and their formal errors. */
public final class CatsFormat implements Format {
    private static final int FIELDS = 7;

    /** The bit of each of east, north and up in the mask of an offset. */
    private static final int[] BITS = {2, 1, 4};

    @Override
    public String name() {
        return "CATS .neu";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Format.mostRows(head, CatsFormat::isRow) && !Title.contradictsNorthEastUp(head);
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var body = new DataRows(lines, line -> line.isNumber(0) && line.isNumber(1), FIELDS);
        var contents = FileContents.ofPositions(lines.source());
        var years = new DecimalYears();
        for (Line line = body.next(); line != null; line = body.next()) {
            contents.addPosition(line, years.read(line, line.field(0)), 2, 1, 3, 5, 4, 6);
        }
        DoubleUnaryOperator toMjd = years.convert(contents);
        boolean marked = false;
        for (Line line : body.header()) {
            if (line.isComment()
                    && line.comment().startsWith("offset")
                    && line.comment().isNumber(1)) {
                addOffset(line.comment(), toMjd, contents, lines.source());
                marked = true;
            }
        }
        if (!marked) {
            lines.source().notice(NoticeKind.CATS_ASSUMED);
        }
        return contents;
    }

    /** Formal errors of metres tell it from a table of the same shape in millimetres. */
    private static boolean isRow(Line line) {
        return line.size() == FIELDS
                && !line.isWhole(0)
                && !Site.isGeocentric(
                        Numbers.parse(line.field(1)), Numbers.parse(line.field(2)), Numbers.parse(line.field(3)))
                && TimeColumn.isYear(Numbers.parse(line.field(0)))
                && IntStream.range(4, FIELDS)
                        .mapToDouble(i -> Numbers.parse(line.field(i)))
                        .allMatch(sigma -> sigma >= 0 && sigma < 0.1);
    }

    private static void addOffset(Line header, DoubleUnaryOperator toMjd, FileContents contents, SourceFile source)
            throws ReadFailure {
        double mask = header.size() > 2 ? header.number(2, "the mask of the offset") : 7;
        double year = header.number(1, "the year of the offset");
        if (mask != (int) mask || mask < 0 || mask > 7 || !TimeColumn.isYear(year)) {
            throw header.error("an offset has a decimal year and a mask from 0 to 7");
        }
        for (int c = 0; c < BITS.length; c++) {
            if (((int) mask & BITS[c]) != 0) {
                contents.event(c, Event.offset(toMjd.applyAsDouble(year), Event.FROM_FILE));
            }
        }
        if (mask != 7) {
            source.notice(NoticeKind.OFFSET_MASK, header.number());
        }
    }
}
