package io.driftline.internal.formats.events;

import io.driftline.internal.formats.tables.TimeColumn;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** GAGE's offsets: station, year, month, day, hour and minute, three sizes with their sigmas, and the type. */
final class GageSteps implements StepFormat {
    private static final int TYPE = 12;

    @Override
    public boolean recognises(List<Line> head) {
        return head.stream().anyMatch(GageSteps::isRow);
    }

    @Override
    public void read(Lines lines, Catalogue catalogue) throws IOException {
        var body = new DataRows(lines, GageSteps::isRow, 1).ragged();
        for (Line line = body.next(); line != null; line = body.next()) {
            if (line.field(0).startsWith("!") || line.field(0).startsWith("*")) {
                continue;
            }
            double mjd = line.day(1) + (60 * line.number(4, "the hour") + line.number(5, "the minute")) / 1440;
            if (!isRow(line)) {
                throw line.error(
                        "expected a station, five whole numbers for the time, and six for the sizes: " + line.quoted());
            }
            String cause = line.rest(TYPE).replaceAll("[\\s!]+", " ").strip();
            catalogue.add(line.field(0), Event.Kind.OFFSET, mjd, cause, cause.contains("EQ"));
        }
    }

    private static boolean isRow(Line line) {
        return IntStream.range(1, TYPE).allMatch(i -> i <= 5 ? line.isWhole(i) : line.isNumber(i))
                && !line.isNumber(TYPE)
                && TimeColumn.isYear(Numbers.parse(line.field(1)));
    }
}
