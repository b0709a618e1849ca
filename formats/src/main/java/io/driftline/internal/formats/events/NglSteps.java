package io.driftline.internal.formats.events;

import io.driftline.internal.formats.producers.NglRows;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.series.Event;
import java.io.IOException;
import java.util.List;

/** NGL's steps.txt: station, date, a code, and the equipment that changed or, for code 2, the earthquake. */
final class NglSteps implements StepFormat {
    @Override
    public boolean recognises(List<Line> head) {
        return head.stream()
                .anyMatch(line -> NglRows.isDated(line) && line.field(2).matches("\\d"));
    }

    @Override
    public void read(Lines lines, Catalogue catalogue) throws IOException {
        var body = new DataRows(lines, line -> line.size() > 2 && line.isWhole(2), 3).ragged();
        for (Line whole = body.next(); whole != null; whole = body.next()) {
            // One release joins the fields of an earthquake with bars.
            Line line = whole.splitAlsoAt('|');
            double day = NglRows.day(line);
            boolean earthquake = line.number(2, "the code") == 2;
            String cause = !earthquake
                    ? line.rest(3).replace('_', ' ')
                    : line.isNumber(4) && line.isNumber(5)
                            ? "earthquake M" + line.field(5) + " at " + Math.round(line.number(4, "the distance"))
                                    + " km"
                            : "earthquake";
            catalogue.add(line.field(0), Event.Kind.OFFSET, day, cause, earthquake);
        }
    }
}
