package io.driftline.internal.formats.tables;

import static io.driftline.internal.formats.tables.Tables.assertRefused;
import static io.driftline.internal.formats.tables.Tables.day;
import static io.driftline.internal.formats.tables.Tables.kinds;
import static io.driftline.internal.formats.tables.Tables.level;
import static io.driftline.internal.formats.tables.Tables.read;
import static io.driftline.internal.formats.tables.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;

import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FillValuesTest {
    private static String withGap(String mark, int length) {
        return "date,x\n" + rows(200, t -> day(t) + "," + (t >= 50 && t < 50 + length ? mark : level(t)));
    }

    private static double[] levelsWithGap(int length) {
        return IntStream.range(0, 200)
                .mapToDouble(t -> t >= 50 && t < 50 + length ? Double.NaN : level(t))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-32767", "-99.99", "9999", "-99.9000", "999.9", "-9.99", "9.96921e36", "***", ""})
    void anUnmistakableMarkIsAGapHoweverOftenItComes(String mark) throws IOException {
        for (int length : new int[] {1, 120}) {
            assertThat(read(withGap(mark, length)).samples().values()).isEqualTo(levelsWithGap(length));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"# missing value: -500\n", "Days with no data are -500.0\n"})
    void theHeaderCanDeclareAnyMark(String header) throws IOException {
        assertThat(read(header + withGap("-500", 60)).samples().values()).isEqualTo(levelsWithGap(60));
    }

    @Test
    void aDoubtfulMarkIsLeftToTheUser() throws IOException {
        assertRefused(withGap("0", 60), TableHints.NONE, ":52: 60 of 200 rows have the value 0", Advice.STATE_MISSING);
        assertThat(kinds(read(withGap("0", 4)))).contains(NoticeKind.FILL_SUSPECTED);
        assertThat(read(withGap("0", 60), TableHints.NONE.withMissing(List.of(0.0)))
                        .samples()
                        .values())
                .isEqualTo(levelsWithGap(60));
        assertThat(read(withGap("0", 60), TableHints.NONE.withMissing(List.of(Double.NaN)))
                        .rows())
                .isEqualTo(200);
    }

    @Test
    void ninesAmongTheMeasurementsAreMeasurements() throws IOException {
        assertThat(read(rows(1200, t -> day(t) + "," + (150 - t))).samples().values())
                .contains(99, -99, -999)
                .doesNotContain(Double.NaN);
        assertThat(read(rows(400, t -> day(t) + "," + Math.min(99, 40 + t % 90)))
                        .rows())
                .isEqualTo(400);
    }

    @Test
    void marksAndSamplingApplyToTheFormatsOfProducersToo() throws IOException {
        Series series = read(
                "# sampling period 1\n50000 7\n50002 1\n50004 7\n50006 2\n",
                TableHints.NONE.withMissing(List.of(7.0, 8.0)).withSampling(2));
        assertThat(series.samples().values()).containsExactly(1, Double.NaN, 2);
        assertThat(series.rows()).isEqualTo(2);
        assertThat(kinds(series))
                .containsExactly(NoticeKind.FILL_VALUES, NoticeKind.MISSING_NOT_FOUND, NoticeKind.SAMPLING_REPLACED);
    }
}
