package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.Sampling;
import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.notice.Notice;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One reading of the time of every row.
 *
 * @param mjds NaN where a row has none
 * @param roles the columns that it was read from, the chief one first
 * @param decimalYears whether that column holds years, whose convention only the rows of one station can show; the
 *     epochs are then good to a day
 * @param notices what this reading assumes
 */
record Times(double[] mjds, Map<Column, String> roles, boolean decimalYears, List<Notice> notices) {
    Column column() {
        return roles.keySet().iterator().next();
    }

    static Times of(Column column, String role, DoubleUnaryOperator toMjd, Notice... notices) {
        return new Times(
                Arrays.stream(column.numbers()).map(toMjd).toArray(), Map.of(column, role), false, List.of(notices));
    }

    /** With the days that another column adds to each row. */
    Times plus(Column column, String role, IntToDoubleFunction days) {
        Map<Column, String> more = new LinkedHashMap<>(roles);
        more.put(column, role);
        return new Times(
                IntStream.range(0, mjds.length)
                        .mapToDouble(row -> mjds[row] + days.applyAsDouble(row))
                        .toArray(),
                more,
                false,
                notices);
    }

    int distinct() {
        return 1 + Sampling.steps(Arrays.stream(mjds).sorted().toArray()).length;
    }

    /** Whether more than a few rows share an epoch. */
    boolean repeats() {
        return !IrregularRows.areFew(mjds.length - distinct(), mjds.length);
    }
}
