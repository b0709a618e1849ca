package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The .neu of CATS: a decimal year, then north, east and up in metres and their formal errors. */
final class CatsFormat implements Format {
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
    public Contents read(Lines lines, Hints hints) throws IOException {
        var body = new Body(lines, line -> line.isNumber(0) && line.isNumber(1), FIELDS);
        var contents = Contents.ofPositions(lines.source());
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
            lines.source().warn("taken for a CATS file, whose columns are north, east and up in metres");
        }
        return contents;
    }

    /** Formal errors of metres tell it from a table of the same shape in millimetres. */
    private static boolean isRow(Line line) {
        return line.size() == FIELDS
                && !line.isWhole(0)
                && TimeColumn.isYear(Numbers.parse(line.field(0)))
                && IntStream.range(4, FIELDS)
                        .mapToDouble(i -> Numbers.parse(line.field(i)))
                        .allMatch(sigma -> sigma >= 0 && sigma < 0.1);
    }

    private static void addOffset(Line header, DoubleUnaryOperator toMjd, Contents contents, Source source)
            throws FormatException {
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
            source.warn("the mask on line " + header.number() + " was read as 1 for north, 2 for east and 4 for up");
        }
    }
}
