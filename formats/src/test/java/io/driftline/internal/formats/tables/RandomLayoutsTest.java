package io.driftline.internal.formats.tables;

import static io.driftline.internal.formats.tables.Tables.START;
import static io.driftline.internal.formats.tables.Tables.level;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Dates;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A known series in a random layout comes back, or is refused for a cause that the layout has. */
class RandomLayoutsTest {
    private record Time(String titles, String pattern) {}

    private static final List<Time> MONTHS =
            List.of(new Time("month", "y-MM"), new Time("year|month", "y|M"), new Time("date", "yMM"));
    private static final List<Time> DAYS = List.of(
            new Time("date", "y-MM-dd"),
            new Time("date", "dd/MM/y"),
            new Time("date", "M/d/y"),
            new Time("date", "d-MMM-y"),
            new Time("date", "yMMdd"),
            new Time("year|month|day", "y|MM|dd"),
            new Time("year|doy", "y|D"),
            new Time("day|month|year", "d|M|y"));
    private static final List<Time> HOURS = List.of(
            new Time("time", "y-MM-dd'T'HH:mm:ss"),
            new Time("date|time", "dd.MM.y|HH:mm"),
            new Time("year|month|day|hour", "y|M|d|H"));

    /** @param doubt what a refusal may say; empty if the layout leaves no doubt */
    private record Written(String text, double[] mjds, double[] values, double days, String doubt) {}

    @Test
    void theSeriesComesBackOrTheCauseIsNamed() throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 400; seed++) {
            Written written = write(new SplittableRandom(seed));
            String shown = "seed " + seed + ":\n" + written.text().substring(0, 300);
            Samples samples;
            try {
                samples = Tables.read(written.text()).samples();
            } catch (ReadFailure refusal) {
                assertThat(refusal.getMessage()).as(shown).matches("t.txt:\\d+: .*(" + written.doubt() + ").*");
                assertThat(written.doubt())
                        .as("%s%n%s", refusal.getMessage(), shown)
                        .isNotEmpty();
                assertThat(refusal.advice()).as(shown).isPresent();
                refused++;
                continue;
            }
            int[] observed = IntStream.range(0, samples.size())
                    .filter(t -> !Double.isNaN(samples.values()[t]))
                    .toArray();
            assertThat(Arrays.stream(observed)
                            .mapToDouble(t -> samples.values()[t])
                            .toArray())
                    .as(shown)
                    .isEqualTo(written.values());
            assertThat(samples.samplingDays()).as(shown).isEqualTo(written.days());
            // An even grid lies up to two days from the middles of the months.
            assertThat(Arrays.stream(observed).mapToDouble(samples::mjd).toArray())
                    .as(shown)
                    .containsExactly(written.mjds(), within(written.days() > 30 ? 2.5 : 1e-9));
        }
        assertThat(refused).isBetween(10, 80);
    }

    private static <T> T any(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Written write(SplittableRandom random) {
        double days = any(random, List.of(0.25, 1.0, 7.0, 30.4375));
        Time time = any(random, days < 1 ? HOURS : days > 30 ? MONTHS : DAYS);
        String separator = any(random, List.of(",", ";", "\t", "|", " ", "   ", ", "));
        boolean titled = random.nextInt(3) > 0;
        boolean rival = random.nextInt(10) == 0;
        boolean numbered = titled && random.nextInt(4) == 0;
        boolean flagged = random.nextInt(3) == 0;
        String mark = any(random, List.of("NaN", "-9999", "-99.99", "32767", "NA", separator.isBlank() ? "***" : ""));
        boolean decimalComma = separator.equals(";") && random.nextBoolean();
        String end = random.nextInt(4) == 0 ? "|" : "";
        LocalDateTime start = START.plusDays(random.nextInt(-9000, 3000)).atStartOfDay();
        List<String> lines = new ArrayList<>();
        DoubleStream.Builder mjds = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int t = 0, count = random.nextInt(60, 260); t < count; t++) {
            LocalDateTime epoch =
                    days > 30 ? start.withDayOfMonth(1).plusMonths(t) : start.plusHours((long) (24 * days * t));
            int fate = random.nextInt(12);
            if (fate > 1) {
                mjds.add(Dates.mjd(epoch) + (days > 30 ? epoch.toLocalDate().lengthOfMonth() / 2.0 : 0));
                values.add(level(t));
            }
            if (fate > 0) {
                String cells = (fate == 1 ? mark : level(t))
                        + (rival ? "|" + level(t * t % 97) : "")
                        + (flagged ? "|" + random.nextInt(3) : "");
                lines.add((numbered ? lines.size() + 1 + "|" : "")
                        + epoch.format(DateTimeFormatter.ofPattern(time.pattern(), Locale.ENGLISH)) + "|"
                        + (decimalComma ? cells.replace('.', ',') : cells) + end);
            }
        }
        if (!numbered && random.nextInt(5) == 0) {
            Collections.reverse(lines);
        }
        lines.add(random.nextInt(lines.size()), any(random, List.of("", "||", "# serviced")));
        if (titled) {
            lines.addFirst(any(random, List.of("", "# ", "% ")) + (numbered ? "index|" : "") + time.titles() + "|level"
                    + (rival ? "|air" : "") + (flagged ? "|flag" : ""));
        }
        lines.addFirst(any(random, List.of("", "Gauge 12 at the pier", "# From 1990 to 2020", "Latitude|52.5")));
        lines.add(any(random, List.of("", "End of file", "Rows|" + lines.size())));
        String text = String.join("\n", lines).replace("|", separator) + "\n";
        return new Written(
                random.nextInt(4) == 0 ? text.toUpperCase(Locale.ROOT) : text,
                mjds.build().toArray(),
                values.build().toArray(),
                days,
                rival ? "several columns could be the values" : "");
    }
}
