package io.driftline.internal.formats.events;

import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Dates;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The IGS's soln.snx, whose rows are segments of position or velocity: each that has an end ends in a break. */
final class SinexSteps implements StepFormat {
    private static final String BLOCK = "SOLUTION/DISCONTINUITY";
    private static final Pattern TIME = Pattern.compile("(\\d\\d|\\d{4}):(\\d{3}):(\\d{5})");

    @Override
    public boolean recognises(List<Line> head) {
        return head.stream()
                .anyMatch(line -> line.startsWith("+" + BLOCK) || line.field(0).startsWith("%=SNX"));
    }

    @Override
    public void read(Lines lines, Catalogue catalogue) throws IOException {
        boolean inside = false;
        Line last = lines.head().getFirst();
        for (Line line = lines.next(); line != null; line = lines.next()) {
            last = line;
            if (line.startsWith("-" + BLOCK) && inside) {
                return;
            }
            if (inside && !line.field(0).startsWith("*")) {
                add(line, catalogue);
            }
            inside |= line.startsWith("+" + BLOCK);
        }
        throw last.error(inside ? "the file ends within the block " + BLOCK : "the file has no block " + BLOCK);
    }

    private static void add(Line line, Catalogue catalogue) throws ReadFailure {
        Matcher end = TIME.matcher(line.size() > 6 ? line.field(5) : "");
        if (!end.matches() || !line.field(6).matches("[A-Z]") || Integer.parseInt(end.group(2)) > 366) {
            throw line.error("expected an end such as 11:070:20783 and then P or V: " + line.quoted());
        }
        catalogue.of(line.field(0));
        int year = Integer.parseInt(end.group(1));
        int day = Integer.parseInt(end.group(2));
        // Day 0 means that the segment is open. Letters other than P and V mark what is no break.
        if (day > 0 && line.field(6).matches("[PV]")) {
            double mjd = Dates.fromParts(year + (year > 99 ? 0 : year > 50 ? 1900 : 2000), 1, 1)
                    + day
                    - 1
                    + Integer.parseInt(end.group(3)) / Dates.SECONDS_PER_DAY;
            String cause = line.rest(7).replaceFirst("^-\\s*", "");
            catalogue.add(
                    line.field(0),
                    line.field(6).equals("P") ? Event.Kind.OFFSET : Event.Kind.BREAK,
                    mjd,
                    cause,
                    cause.startsWith("EQ"));
        }
    }
}
