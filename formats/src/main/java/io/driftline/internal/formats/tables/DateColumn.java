package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.Sampling;
import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.TimeNotation;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads a column of dates in the one order of day, month and year that fits all its rows. */
final class DateColumn {
    /** Fewer dates could be evenly spaced by chance. */
    private static final int FEWEST_FOR_SPACING = 24;

    private DateColumn() {}

    static Times read(Columns columns, Column column, List<TimeNotation> orders) throws ReadFailure {
        Map<TimeNotation, double[]> readings = new LinkedHashMap<>();
        int furthest = 0;
        for (TimeNotation order : orders) {
            double[] mjds = new double[columns.rows()];
            int row = 0;
            for (; row < mjds.length; row++) {
                mjds[row] = DateText.mjd(column.cell(row), order);
                if (Double.isNaN(mjds[row])) {
                    break;
                }
            }
            furthest = Math.max(furthest, row);
            if (row == mjds.length) {
                readings.put(order, mjds);
            }
        }
        if (readings.isEmpty()) {
            throw TimeColumn.unreadable(columns, furthest, Stream.of(column));
        }
        Map.Entry<TimeNotation, double[]> chosen =
                readings.entrySet().iterator().next();
        double[] first = chosen.getValue();
        OptionalInt doubt = readings.values().stream()
                .mapToInt(other -> Arrays.mismatch(first, other))
                .filter(row -> row >= 0)
                .min();
        NoticeKind reason = NoticeKind.DATE_ORDER_INFERRED;
        if (doubt.isPresent()) {
            List<Map.Entry<TimeNotation, double[]>> even = readings.entrySet().stream()
                    .filter(reading -> filledShare(reading.getValue()) > 0.1)
                    .toList();
            if (first.length < FEWEST_FOR_SPACING
                    || even.size() != 1
                    || filledShare(even.getFirst().getValue()) < 0.5) {
                throw columns.error(
                                doubt.getAsInt(),
                                "the date " + Line.quote(column.cell(doubt.getAsInt()))
                                        + " may have its day, its month or its year first")
                        .advising(Advice.STATE_DATE_ORDER);
            }
            chosen = even.getFirst();
            reason = NoticeKind.DATE_ORDER_BY_SPACING;
        }
        boolean guessed = orders.size() > 1
                && (chosen.getKey() != TimeNotation.YMD || doubt.isPresent())
                && !column.example().matches(".*\\p{L}{3}.*");
        return new Times(
                column.title().is("(year ?)?month") ? atMidMonth(chosen.getValue()) : chosen.getValue(),
                Map.of(column, "date"),
                false,
                guessed ? List.of(reason.with(chosen.getKey().name().toLowerCase(Locale.ROOT))) : List.of());
    }

    /** Programs that have no type for a month write its first day. Any other date shows that days are meant. */
    private static double[] atMidMonth(double[] mjds) {
        double[] middles = new double[mjds.length];
        for (int row = 0; row < mjds.length; row++) {
            LocalDate day = LocalDate.EPOCH.with(JulianFields.MODIFIED_JULIAN_DAY, (long) mjds[row]);
            if (day.getDayOfMonth() != 1 || mjds[row] % 1 != 0) {
                return mjds;
            }
            middles[row] = Dates.midMonth(day.getYear(), day.getMonthValue());
        }
        return middles;
    }

    /** Of the span, at the usual step: 1 for the firsts of months, but 1/30 if they are read as days of January. */
    private static double filledShare(double[] mjds) {
        double[] steps = Sampling.steps(Arrays.stream(mjds).sorted().toArray());
        return steps.length == 0
                ? 0
                : steps.length * steps[steps.length / 2] / Arrays.stream(steps).sum();
    }
}
