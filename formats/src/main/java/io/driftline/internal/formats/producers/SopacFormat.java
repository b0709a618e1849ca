package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.grid.Rows;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.TimeColumn;
import io.driftline.internal.formats.tables.Title;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Site;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SOPAC's .neu: a header with the terms of its own model, then north, east and up by calendar decimal year. */
public final class SopacFormat implements Format {
    private static final String ANGLE = "\\s*(\\d+)\\s+(\\d+)\\s+([\\d.]+)";
    private static final Pattern COMPONENT = Pattern.compile("\\b([neu]) component");
    private static final Pattern OFFSET = Pattern.compile("offset \\d+:.*?[(\\[]\\s*(\\d{4}\\.\\d+)");
    /** Only the name of the file says which station it is, as in bjfsCleanUnf.neu. */
    private static final Pattern FILE_NAME = Pattern.compile("(\\w{4})(Raw|Clean|Filter)");

    private static final Pattern UNFITTED = Pattern.compile("ps decay \\d|slope [2-9]");

    @Override
    public String name() {
        return "SOPAC .neu";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Format.mostRows(head, SopacFormat::isRow) && !Title.contradictsNorthEastUp(head);
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var body = new DataRows(lines, SopacFormat::isRow, 9);
        var contents = FileContents.ofPositions(lines.source());
        for (Line line = body.next(); line != null; line = body.next()) {
            // The day of the year counts from 0 in some files and from 1 in others, so it serves only as a check.
            double day = Math.floor(Dates.fromCalendarYear(line.number(0, "the decimal year")));
            double stated = Dates.fromParts(line.number(1, "the year"), 1, 1) + line.number(2, "the day of the year");
            if (stated != day && stated != day + 1) {
                throw line.error("the year and day are not those of " + line.field(0));
            }
            contents.addPosition(line, day + 0.5, 4, 3, 5, 7, 6, 8);
        }
        boolean millimetres =
                contents.rows().column(3).filter(sigma -> sigma > 0.1).count() * 2
                        > contents.rows().valid(0);
        if (body.find("\\(mm\\)").isPresent()) {
            contents.unit("mm");
        } else if (millimetres) {
            contents.unit("mm");
            lines.source().notice(NoticeKind.UNIT_INFERRED);
        }
        body.find("Reference position:\\s*([NS])" + ANGLE + "\\s+([EW])" + ANGLE)
                .ifPresent(found -> contents.site(Site.of(degrees(found, 1), degrees(found, 5))));
        Matcher named = FILE_NAME.matcher(lines.source().stem());
        if (named.lookingAt()) {
            contents.station(named.group(1).toUpperCase(Locale.ROOT));
        }
        readTerms(body.header(), contents, lines.source());
        return contents;
    }

    private static boolean isRow(Line line) {
        return line.size() >= 9
                && line.isWhole(1)
                && line.isWhole(2)
                && !line.isWhole(0)
                && TimeColumn.isYear(Numbers.parse(line.field(0)))
                && Math.floor(Numbers.parse(line.field(0))) == Numbers.parse(line.field(1));
    }

    private static double degrees(Matcher found, int first) {
        double size = Numbers.parse(found.group(first + 1))
                + Numbers.parse(found.group(first + 2)) / 60
                + Numbers.parse(found.group(first + 3)) / 3600;
        return "SW".contains(found.group(first)) ? -size : size;
    }

    private static void readTerms(List<Line> header, FileContents contents, SourceFile source) {
        var unfitted = new IrregularRows();
        int component = -1;
        for (Line line : header) {
            Matcher heading = COMPONENT.matcher(line.text());
            component = heading.find() ? FileContents.EAST_NORTH_UP.indexOf(heading.group(1)) : component;
            Matcher offset = OFFSET.matcher(line.text());
            if (component >= 0 && offset.find()) {
                double day = Math.floor(Dates.fromCalendarYear(Numbers.parse(offset.group(1))));
                contents.event(component, Event.offset(day, Event.FROM_FILE));
            } else if (UNFITTED.matcher(line.text()).find()) {
                unfitted.add(line.number());
            }
        }
        unfitted.report(source, NoticeKind.UNFITTED_TERMS);
        if (isDetrended(header, contents.rows())) {
            source.notice(NoticeKind.DETRENDED);
        }
    }

    /** Whether north, which the header gives first, lacks most of the motion that its slope implies. */
    private static boolean isDetrended(List<Line> header, Rows rows) {
        double[] north = rows.column(1).filter(Double::isFinite).toArray();
        double[] epochs = rows.epochs();
        if (north.length < 2) {
            return false;
        }
        double implied = Math.abs(
                        Header.number(header, "slope 1:\\s*" + Header.NUMBER) * (epochs[epochs.length - 1] - epochs[0]))
                / Dates.DAYS_PER_YEAR;
        return Arrays.stream(north).max().orElseThrow()
                        - Arrays.stream(north).min().orElseThrow()
                < implied / 2;
    }
}
