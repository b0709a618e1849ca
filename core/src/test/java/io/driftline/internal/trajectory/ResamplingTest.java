package io.driftline.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.notice.Notice;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplingTest {
    private static final double MONTH = 365.25 / 12;

    private static Samples squares(String first, double days, int from, int count) {
        return new Samples(
                Dates.fromIso(first),
                days,
                IntStream.range(from, from + count).mapToDouble(k -> k * k).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "1990-03-16T12:00, 30.4375, 1990-01-16T12:00, 30.4375, 2, false",
        "1990-03-01,       30.4375, 1990-01-01,       30.4375, 2, false",
        "1990-03-15,       30.4375, 1990-01-01,       30.4375, 2, true",
        "1990-03-01,       30.4375, 1990-02-15,       30.44,   1, true",
        "1990-03-01,       30.4375, 1990-01-31,       30.4375, 2, true",
        "1990-03-31,       30.4375, 1990-01-16T12:00, 30.4375, 2, true",
        "1990-01-05T12:00, 1,       1990-01-01,       1,       4, true",
        "1990-01-05,       1,       1990-01-01T12:00, 1,       4, true",
        "1993-07-02T12:00, 365.25,  1990-01-01,       365.25,  3, true",
        "1990-01-16,       7,       1990-01-01,       7,       2, false"
    })
    void equalSamplingsArePairedAndNotSmoothed(
            String first, double days, String firstOfSource, double daysOfSource, int skipped, boolean told) {
        Samples grid = squares(first, days, skipped, 300);
        List<Notice> notices = new ArrayList<>();
        assertThat(Resampling.onto(grid, squares(firstOfSource, daysOfSource, 0, 310), "load", notices::add))
                .isEqualTo(grid.values());
        assertThat(notices).hasSize(told ? 1 : 0);
    }

    @Test
    void aMonthDatedByItsFirstDayGetsTheMeanOfItsOwnDays() {
        double start = Dates.fromIso("1990-01-01");
        double[] monthOfDay = IntStream.range(0, 800)
                .mapToDouble(day -> Dates.date(start + day).getMonthValue())
                .toArray();
        double[] means = Resampling.onto(
                new Samples(start, MONTH, new double[11]), new Samples(start + 0.5, 1, monthOfDay), "load", _ -> {});
        assertThat(means)
                .containsExactly(IntStream.rangeClosed(1, 11).asDoubleStream().toArray(), within(0.1));
    }
}
