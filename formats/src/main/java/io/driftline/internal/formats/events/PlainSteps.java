package io.driftline.internal.formats.events;

import io.driftline.internal.formats.tables.TimeColumn;
import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.series.Event;
import io.driftline.internal.text.Dates;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A user's own list: on each line a date, perhaps with a station before it and a cause after it. */
final class PlainSteps implements StepFormat {
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\"]");
    private static final Pattern GNSS_CODE = Pattern.compile("(?=.*[A-Z])[A-Z\\d]{4}(\\d\\d[A-Z]{3})?");

    /** The most fields that a date takes, as in "15 Mar 2011 2:30 PM". */
    private static final int LONGEST_DATE = 5;

    private record Entry(Line line, String before, String date, String after) {}

    @Override
    public boolean recognises(List<Line> head) {
        return head.stream().anyMatch(line -> !line.isComment() && entry(line).isPresent());
    }

    @Override
    public void read(Lines lines, Catalogue catalogue) throws IOException {
        List<Entry> entries = new ArrayList<>();
        boolean titledStationAfter = false;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Optional<Entry> entry = line.isComment() ? Optional.empty() : entry(line);
            if (entry.isPresent()) {
                entries.add(entry.get());
            } else if (entries.isEmpty() && (line.isComment() || !line.text().matches(".*\\d[-/.]\\d.*"))) {
                titledStationAfter = line.text().matches("(?i)\\W*(date|time|epoch|mjd|year)\\W+(station|site).*");
            } else if (!line.isComment() && fields(line).size() > 0) {
                throw line.error("expected one date, such as 2011-03-11, perhaps after a station: " + line.quoted());
            }
        }
        boolean stationAfter = titledStationAfter
                || entries.stream()
                        .allMatch(entry -> entry.before().isEmpty()
                                && GNSS_CODE
                                        .matcher(entry.after().split(" ", 2)[0])
                                        .matches());
        double[] epochs = epochs(entries);
        for (int i = 0; i < epochs.length; i++) {
            Entry entry = entries.get(i);
            String[] words = (entry.after() + " ").split(" ", 2);
            String cause = stationAfter ? words[1].strip() : entry.after();
            catalogue.add(
                    stationAfter ? words[0] : entry.before(),
                    Event.Kind.OFFSET,
                    epochs[i],
                    cause,
                    cause.matches("(?i).*\\b(earthquake|eq)\\b.*"));
        }
    }

    private static Line fields(Line line) {
        return line.replacing(
                SEPARATOR.matcher(line.text().replaceFirst("\\s#", " ")).replaceAll(" "));
    }

    /** A written date wherever it stands; else a number that can be a year or an MJD, in the first or second field. */
    private static Optional<Entry> entry(Line whole) {
        Line line = fields(whole);
        for (int from = 0; from < line.size(); from++) {
            for (int to = Math.min(line.size(), from + LONGEST_DATE); to > from; to--) {
                String date = joined(line, from, to);
                // Two fields such as "2011 3" are more likely a year and a size than a month.
                if (DateText.isDate(date)
                        && !(line.isNumber(from) && to == from + 2 && line.isNumber(from + 1))
                        && (to == from + 1 || !date.contains("."))
                        && (from + 1 >= line.size()
                                || !isWrittenDate(line.field(from + 1))
                                || isWrittenDate(line.field(from)))) {
                    return to < line.size() && isWrittenDate(line.field(to))
                            ? Optional.empty()
                            : Optional.of(new Entry(whole, joined(line, 0, from), date, line.rest(to)));
                }
            }
        }
        return IntStream.range(0, Math.min(2, line.size()))
                .filter(at -> !Double.isNaN(counted(line.field(at)))
                        && !line.isNumber(at + 1)
                        && (at == 0 || !line.isNumber(0)))
                .mapToObj(at -> new Entry(whole, joined(line, 0, at), line.field(at), line.rest(at + 1)))
                .findFirst();
    }

    private static boolean isWrittenDate(String field) {
        return DateText.isDate(field) && Double.isNaN(Numbers.parse(field));
    }

    private static String joined(Line line, int from, int to) {
        return IntStream.range(from, to).mapToObj(line::field).collect(Collectors.joining(" "));
    }

    private static double counted(String field) {
        double number = Numbers.parse(field);
        return TimeColumn.isYear(number)
                ? Dates.fromJulianYear(number)
                : number > 10_000 && number < 100_000 ? number : Double.NaN;
    }

    /** A date that starts with its year, or names its month, is read in its own order. */
    private static double epoch(String date, TimeNotation order) {
        if (!DateText.isDate(date)) {
            return counted(date);
        }
        List<TimeNotation> orders = date.matches("\\d{4}.*|.*\\p{L}{3}.*\\d{4}.*") ? DateText.ORDERS : List.of(order);
        return orders.stream()
                .mapToDouble(each -> DateText.mjd(date, each))
                .filter(mjd -> !Double.isNaN(mjd))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** By the one order of day and month that fits every date. */
    private static double[] epochs(List<Entry> entries) throws ReadFailure {
        List<double[]> readings = DateText.ORDERS.stream()
                .map(order -> entries.stream()
                        .mapToDouble(entry -> epoch(entry.date(), order))
                        .toArray())
                .filter(mjds -> Arrays.stream(mjds).noneMatch(Double::isNaN))
                .toList();
        int doubt = readings.isEmpty()
                ? 0
                : readings.stream()
                        .mapToInt(other -> Arrays.mismatch(readings.getFirst(), other))
                        .max()
                        .orElseThrow();
        if (doubt >= 0) {
            throw entries.get(doubt)
                    .line()
                    .error("the dates, such as " + Line.quote(entries.get(doubt).date())
                            + ", do not show one order of day, month and year; write them as 2011-03-11");
        }
        return readings.getFirst();
    }
}
