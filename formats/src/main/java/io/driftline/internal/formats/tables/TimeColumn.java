package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.DecimalYears;
import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads the epochs of a table from its column of times, with those that go with it, such as the month or the hour. */
public final class TimeColumn {
    /** A number this large is no MJD that anybody means: it lies after the year 2400. */
    public static final double BEYOND_MJD = 2e5;

    private static final List<String> PARTS =
            List.of("month|mo|mon", "day|dd", "hour|hr|hh", "minute|min", "second|sec|ss");

    private final Dialect dialect;
    private final int column;

    /** The columns of month, day, hour, minute and second beside one of years; −1 for those that are absent. */
    private final int[] parts;

    private final int dayOfYear;
    private final int clock;
    private final DecimalYears years = new DecimalYears();

    /** The formats that fit every row so far, each with the epochs that it gives. */
    private final Map<TimeNotation, DoubleStream.Builder> readings = new EnumMap<>(TimeNotation.class);

    private final SourceFile source;
    private final boolean guessed;
    private Optional<ReadFailure> ambiguity = Optional.empty();
    private int rows;
    private boolean onlyDays = true;

    public TimeColumn(SourceFile source, Columns columns, Dialect dialect, TableHints hints, Line where)
            throws ReadFailure {
        this.source = source;
        this.dialect = dialect;
        column = columns.time(hints);
        List<TimeNotation> formats =
                hints.timeFormat().isPresent() ? List.of(hints.timeFormat().get()) : infer(columns, where);
        formats.forEach(format -> readings.put(format, DoubleStream.builder()));
        guessed = formats.size() > 1;
        boolean split = formats.equals(List.of(TimeNotation.YEAR))
                && columns.mostly(column, cell -> dialect.number(cell) % 1 == 0);
        parts = PARTS.stream()
                .mapToInt(name -> split ? columns.named(name) : -1)
                .toArray();
        dayOfYear = split && parts[0] < 0 ? columns.named("doy|day of year") : -1;
        clock = column + 1 < columns.size() && columns.mostly(column + 1, DateText::isClock) ? column + 1 : -1;
    }

    public static boolean isYear(double number) {
        return number >= 1700 && number <= 2200;
    }

    private List<TimeNotation> infer(Columns columns, Line where) throws ReadFailure {
        Title title = columns.title(column);
        String example = columns.example(column);
        double number = dialect.number(example);
        String says = title.name() + " " + title.unit().toLowerCase(Locale.ROOT);
        if (Double.isNaN(number) || (DateText.isDate(example) && isYear(number / 10_000))) {
            return DateText.ORDERS;
        }
        if (says.contains("mjd")) {
            return List.of(TimeNotation.MJD);
        }
        if (isYear(number) || says.matches(".*\\b(year|yr)\\b.*")) {
            return List.of(TimeNotation.YEAR);
        }
        if (number > 2.3e6 && number < 2.6e6) {
            return List.of(TimeNotation.JD);
        }
        if (says.matches(".*\\b(s|sec|seconds|unix)\\b.*")) {
            return List.of(TimeNotation.UNIX);
        }
        // Under such a title a spreadsheet's day numbers are as likely as MJDs, and lie 41 years from them.
        if (Math.abs(number) >= BEYOND_MJD
                || title.is("date|datum")
                || !title.unit().matches("|d|days?")) {
            throw where.error("a time such as " + Line.quote(example) + " can be counted in several ways")
                    .advising(Advice.STATE_TIME_COUNT);
        }
        source.notice(NoticeKind.TIME_ASSUMED, example);
        return List.of(TimeNotation.MJD);
    }

    public Set<Integer> columns() {
        return IntStream.concat(IntStream.of(column, clock, dayOfYear), Arrays.stream(parts))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether no row had a time of day. */
    public boolean givesOnlyDays() {
        return onlyDays;
    }

    /** Returns what stands for the row's epoch until {@link #finish}, since a later row may decide what 03/04 means. */
    public double read(Line line, List<String> cells) throws ReadFailure {
        String text = cells.get(column) + (clock < 0 ? "" : " " + cells.get(clock));
        Set<Double> meanings = new HashSet<>();
        for (TimeNotation format : List.copyOf(readings.keySet())) {
            double mjd = epoch(format, line, text, cells);
            if (Double.isNaN(mjd)) {
                readings.remove(format);
            } else {
                Objects.requireNonNull(readings.get(format)).add(mjd);
                meanings.add(mjd);
                onlyDays &= mjd == Math.rint(mjd);
            }
        }
        if (readings.isEmpty()) {
            throw line.error("the time " + Line.quote(text) + " is not one, or is not written as those before it");
        }
        if (meanings.size() > 1 && ambiguity.isEmpty()) {
            ambiguity = Optional.of(
                    line.error("the date " + Line.quote(text) + " may have its day, its month or its year first")
                            .advising(Advice.STATE_DATE_ORDER));
        }
        return rows++;
    }

    private double epoch(TimeNotation format, Line line, String text, List<String> cells) throws ReadFailure {
        return switch (format) {
            case YMD, DMY, MDY -> DateText.mjd(text, format);
            case MJD -> dialect.number(text);
            case JD -> dialect.number(text) - 2_400_000.5;
            case UNIX -> dialect.number(text) / Dates.SECONDS_PER_DAY + 40_587;
            case EXCEL -> dialect.number(text) + 15_018;
            case YEAR -> isSplit() ? fromParts(cells) : years.read(line, dialect.plain(text));
        };
    }

    private boolean isSplit() {
        return parts[0] >= 0 || dayOfYear >= 0;
    }

    private double fromParts(List<String> cells) {
        double[] part = IntStream.range(0, parts.length)
                .mapToDouble(i -> parts[i] >= 0 ? dialect.number(cells.get(parts[i])) : i < 2 ? 1 : 0)
                .toArray();
        double year = dialect.number(cells.get(column));
        double day = dayOfYear < 0
                ? Dates.fromParts(year, part[0], part[1])
                : Dates.fromParts(year, 1, 1) + dialect.number(cells.get(dayOfYear)) - 1;
        return day + (60 * (60 * part[2] + part[3]) + part[4]) / Dates.SECONDS_PER_DAY;
    }

    /** Gives the rows their epochs. */
    public void finish(FileContents contents) throws ReadFailure {
        if (readings.size() > 1 && ambiguity.isPresent()) {
            throw ambiguity.get();
        }
        Map.Entry<TimeNotation, DoubleStream.Builder> reading =
                readings.entrySet().iterator().next();
        double[] epochs = reading.getValue().build().toArray();
        contents.rows().convertEpochs(row -> epochs[(int) row]);
        if (reading.getKey() == TimeNotation.YEAR && !isSplit()) {
            years.convert(contents);
        }
        if (guessed && ambiguity.isPresent()) {
            source.notice(
                    NoticeKind.DATE_ORDER_INFERRED, reading.getKey().name().toLowerCase(Locale.ROOT));
        }
    }
}
