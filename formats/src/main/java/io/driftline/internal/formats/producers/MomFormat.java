package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.grid.Sampling;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.tables.TimeColumn;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hector's .mom: header lines that start with #, then rows of MJD, observation and perhaps a model value. */
public final class MomFormat implements Format {
    private static final Pattern NEARLY_HEADER =
            Pattern.compile("(?i)(sampling|unit|offset|break|exp|log|tanh)s?([^a-z].*)?");

    @Override
    public String name() {
        return "Hector .mom";
    }

    @Override
    public boolean recognises(List<Line> head) {
        if (head.stream()
                .takeWhile(line -> !line.isMostlyNumbers())
                .anyMatch(line -> line.isComment() && line.comment().startsWith("sampling", "period"))) {
            return true;
        }
        // Without that line it is one only with another of its header lines, no title, and epochs that can be MJDs.
        Line first = head.stream().filter(line -> !line.isComment()).findFirst().orElse(head.getFirst());
        return head.stream()
                        .filter(Line::isComment)
                        .map(Line::comment)
                        .anyMatch(header -> header.size() > 0
                                && NEARLY_HEADER.matcher(header.field(0)).matches())
                && first.size() == 2
                && first.isNumber(0)
                && first.isNumber(1)
                && !TimeColumn.isYear(Numbers.parse(first.field(0)))
                && Math.abs(Numbers.parse(first.field(0))) < TimeColumn.BEYOND_MJD;
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var contents = FileContents.ofValues(lines.source());
        List<Event> events = new ArrayList<>();
        BigDecimal stated = null;
        Sampling.Basis basis = Sampling.Basis.FILE;
        var ignored = new IrregularRows();
        var overlong = new IrregularRows();
        int columns = 0;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isComment()) {
                Line header = line.comment();
                int understood;
                if (header.startsWith("sampling", "period")) {
                    stated = samplingPeriod(header, stated);
                    understood = 3;
                } else if (header.startsWith("uneven", "epochs")) {
                    basis = Sampling.Basis.UNEVEN_FILE;
                    understood = 2;
                } else if (header.startsWith("unit") && header.size() == 2) {
                    contents.unit(header.field(1));
                    understood = 2;
                } else {
                    understood = addEvent(header, events);
                }
                if (understood < header.size()
                        && NEARLY_HEADER.matcher(header.field(0)).matches()) {
                    (understood == 0 ? ignored : overlong).add(line.number());
                }
                continue;
            }
            if (columns == 0 && line.rest(0).chars().noneMatch(Character::isDigit)) {
                continue; // A title.
            }
            lines.checkEnding(line);
            contents.rows().add(line.number(), line.mjd(0, "the epoch"), line.value(1, "the observation"));
            columns = columns == 0 ? Math.min(line.size(), 3) : columns;
            if (line.size() != columns) {
                throw line.error("expected " + columns + " fields but found " + line.size() + ": " + line.quoted());
            }
        }
        ignored.report(lines.source(), NoticeKind.HEADER_IGNORED);
        overlong.report(lines.source(), NoticeKind.HEADER_PARTLY_READ);
        events.forEach(event -> contents.event(0, event));
        contents.sampling(new Sampling(
                stated == null
                        ? Double.NaN
                        : basis == Sampling.Basis.FILE
                                ? meant(stated, contents.rows().epochs())
                                : stated.doubleValue(),
                0,
                basis));
        return contents;
    }

    private static BigDecimal samplingPeriod(Line header, @Nullable BigDecimal earlier) throws ReadFailure {
        double days = header.number(2, "the sampling period");
        if (!(days > 0)) {
            throw header.error("the sampling period must be positive, not " + header.field(2));
        }
        var stated = new BigDecimal(header.field(2));
        if (earlier != null && unrounded(earlier) != unrounded(stated)) {
            throw header.error("a second sampling period contradicts the first");
        }
        return stated;
    }

    /** The epochs tell a period that is exact, as 0.001 may be, from one that was rounded. */
    private static double meant(BigDecimal stated, double[] epochs) {
        double exact = stated.doubleValue();
        double round = unrounded(stated);
        if (exact == round || epochs.length < 2) {
            return round;
        }
        double gain = Sampling.Phase.of(epochs, round).alignment()
                - Sampling.Phase.of(epochs, exact).alignment();
        return gain > (stated.stripTrailingZeros().precision() < 3 ? 0 : -0.005) ? round : exact;
    }

    /** 0.041667 means one hour: taken literally, it would drift off the epochs by a sample in fourteen years. */
    private static double unrounded(BigDecimal stated) {
        double days = stated.doubleValue();
        double lastDigit = stated.ulp().doubleValue();
        double seconds = days * Dates.SECONDS_PER_DAY;
        for (double unit : new double[] {3600, 60, 1}) {
            double round = unit * Math.rint(seconds / unit) / Dates.SECONDS_PER_DAY;
            if (Math.abs(days - round) < Math.min(lastDigit, (unit == 1 ? 0.05 : 0.002) * days)) {
                return round;
            }
        }
        return days;
    }

    /** Returns how many fields it understood. */
    private static int addEvent(Line header, List<Event> events) throws ReadFailure {
        for (Event.Kind kind : Event.Kind.values()) {
            // Without a digit it is prose that happens to start with the word.
            if (header.startsWith(kind.keyword()) && (header.size() == 1 || hasDigit(header.field(1)))) {
                double mjd = header.mjd(1, "the epoch of the " + kind.keyword() + " line");
                double days = kind.hasTimeConstant() ? header.number(2, "the time constant") : 0;
                if (kind.hasTimeConstant() && !(days > 0)) {
                    throw header.error("the time constant must be positive, not " + header.field(2));
                }
                events.add(new Event(kind, mjd, days, Event.FROM_FILE));
                return kind.hasTimeConstant() ? 3 : 2;
            }
        }
        return 0;
    }

    private static boolean hasDigit(String field) {
        return field.chars().anyMatch(Character::isDigit);
    }
}
