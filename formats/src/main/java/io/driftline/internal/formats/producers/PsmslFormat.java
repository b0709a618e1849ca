package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.grid.Sampling;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** PSMSL's .rlrdata: mean sea level in millimetres by month or by year, with flags. */
public final class PsmslFormat implements Format {
    private static final Pattern ROW =
            Pattern.compile("\\s*\\d{4}(\\.\\d+)?\\s*;\\s*-?\\w+\\s*;\\s*(\\d+|[YN])\\s*;\\s*[01]{3}\\s*(;.*)?");
    private static final double MISSING = -99_999;

    @Override
    public String name() {
        return "PSMSL .rlrdata";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return 2
                        * head.stream()
                                .filter(line -> ROW.matcher(line.text()).matches())
                                .count()
                > head.size();
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        boolean annual = 2
                        * lines.head().stream()
                                .filter(line -> line.splitAlsoAt(';').isWhole(0))
                                .count()
                > lines.head().size();
        var body = new DataRows(lines, line -> line.splitAlsoAt(';').isNumber(0), 1).ragged();
        var contents = FileContents.ofValues(lines.source());
        contents.unit("mm");
        contents.sampling(new Sampling(annual ? Dates.DAYS_PER_YEAR : Sampling.MONTH, 0));
        var doubted = new IrregularRows();
        var tidal = new IrregularRows();
        for (Line whole = body.next(); whole != null; whole = body.next()) {
            Line line = whole.splitAlsoAt(';');
            double level = line.value(1, "the sea level");
            if (!ROW.matcher(whole.text()).matches() || line.isWhole(0) != annual) {
                throw line.error("expected a year, a level, a count of days and three flags: " + whole.quoted());
            }
            String flags = line.field(3);
            boolean missing = level == MISSING;
            if (!missing && flags.endsWith("1")) {
                doubted.add(line.number());
                continue;
            }
            if (!missing && flags.charAt(1) == '1') {
                tidal.add(line.number());
            }
            contents.rows()
                    .add(line.number(), middle(line.number(0, "the year"), annual), missing ? Double.NaN : level);
        }
        doubted.report(lines.source(), NoticeKind.FLAGGED_ROWS);
        tidal.report(lines.source(), NoticeKind.MEAN_TIDE_LEVEL);
        return contents;
    }

    /** Of the month or the year. The last digit of a month's decimal year varies between releases. */
    private static double middle(double year, boolean annual) {
        return annual
                ? Dates.fromCalendarYear(year + 0.5)
                : Dates.midMonth(Math.floor(year), 1 + Math.floor(12 * (year % 1)));
    }
}
