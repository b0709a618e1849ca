package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the numbers that stand for a missing value, from the user's word, the header's, and how they lie. */
final class FillValues {
    private static final Pattern FILL =
            Pattern.compile("-?(9{2,}(\\.9+)?|9\\.99+|[78]{4,}(\\.[78]+)?|3276[78]|65535|214748364[78])|-9\\.9|-888");

    /** No measurement is this large; NetCDF fills with 9.97e36. */
    private static final double HUGE = 1e19;

    /** These are so common that they mark a gap unless they lie among the other values. */
    private static final Set<Double> USUAL = Set.of(-999.0, -999.9, -999.99, -9999.0, -9999.9, -99_999.0);

    private static final String NUMBER = "(?<![\\w.])[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?";
    private static final Pattern MENTION =
            Pattern.compile("(?i)missing|fill|null|no.?data|undef|invalid|absent|not available");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?i)(?:missing|fill|null|no.?data)[ _]?(?:value|code)\\b(?: is)?[\\s:=,;\"]*(" + NUMBER + ")");

    /** So many different values show where the measurements lie. */
    private static final int ENOUGH_KINDS = 10;

    private final List<Double> given;
    private final Set<Double> declared = new HashSet<>();
    private final Set<Double> mentioned = new HashSet<>();

    FillValues(Body body, List<Double> given) {
        this.given = given;
        for (Line line :
                Stream.concat(body.header().stream(), body.trailer().stream()).toList()) {
            DECLARATION.matcher(line.text()).results().forEach(found -> declared.add(Numbers.parse(found.group(1))));
            if (MENTION.matcher(line.text()).find() || line.size() == 1) {
                Pattern.compile(NUMBER)
                        .matcher(line.text())
                        .results()
                        .forEach(found -> mentioned.add(Numbers.parse(found.group())));
            }
        }
    }

    static boolean looksLikeFill(double value) {
        return Math.abs(value) >= HUGE
                || (Math.abs(value) >= 9.9 && FILL.matcher(Numbers.exact(value)).matches());
    }

    /**
     * The marks among the values of one component of one station.
     *
     * @throws ReadFailure if many rows have a value that may or may not be one
     */
    Set<Double> among(double[] values, int[] lines, SourceFile source) throws ReadFailure {
        Set<Double> marks = new HashSet<>();
        Map<Double, Integer> suspects = new HashMap<>();
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double[] kinds = new double[sorted.length];
        int kindCount = 0;
        int mostAlike = 0;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            double value = sorted[from] + 0.0; // No negative zero.
            while (to < sorted.length && sorted[to] == value) {
                to++;
            }
            if (given.contains(value) || declared.contains(value)) {
                marks.add(value);
            } else if (mentioned.contains(value) || (isRound(value) && looksLikeFill(value))) {
                suspects.put(value, to - from);
            } else {
                kinds[kindCount++] = value;
                mostAlike = Math.max(mostAlike, to - from);
            }
        }
        double[] others = Arrays.copyOf(kinds, kindCount);
        for (Map.Entry<Double, Integer> suspect : suspects.entrySet()) {
            if (isMark(suspect.getKey(), suspect.getValue(), others, mostAlike)) {
                marks.add(suspect.getKey());
            }
        }
        if (given.isEmpty() && others.length > ENOUGH_KINDS) {
            doubt(others[0], Arrays.copyOfRange(others, 1, others.length), values, lines, source);
            doubt(others[others.length - 1], Arrays.copyOf(others, others.length - 1), values, lines, source);
        }
        return marks;
    }

    /** A quick test that most measurements fail. */
    private static boolean isRound(double value) {
        double fraction = Math.abs(value % 1);
        return fraction == 0 || fraction > 0.69;
    }

    /** In widths of their range, how far it lies beyond the others; negative among them. */
    private static double distance(double value, double[] others) {
        double least = others[0];
        double greatest = others[others.length - 1];
        return Math.max(least - value, value - greatest) / (greatest - least);
    }

    private boolean isMark(double value, int count, double[] others, int mostAlike) {
        boolean usual = USUAL.contains(value) || Math.abs(value) >= HUGE;
        if (others.length < 2) {
            return usual || (mentioned.contains(value) && looksLikeFill(value));
        }
        double distance = distance(value, others);
        if (!looksLikeFill(value)) {
            return distance > 1 || (value < 0 && others[0] >= 0);
        }
        // A reading of 99 is common enough, but not one of 99.99 far more often than any other.
        boolean tooFrequent = count > 3 * mostAlike + 1
                && (Math.abs(value) > 99 || value < 0)
                && !(value > 0 && value < 100 && distance < 0.1);
        if (usual || mentioned.contains(value)) {
            return distance > 0.01 || count > mostAlike + 1 || (mentioned.contains(value) && value < 0);
        }
        return tooFrequent || (others.length >= ENOUGH_KINDS ? distance > (count > 2 ? 0.2 : 1) : distance > 10);
    }

    /** Any number can be a mark: 0 among levels of 7000, or −1 among counts. */
    private static void doubt(double extreme, double[] others, double[] values, int[] lines, SourceFile source)
            throws ReadFailure {
        if (distance(extreme, others) < 1 && !(extreme == -1 && others[0] == 0)) {
            return;
        }
        var rows = new IrregularRows();
        IntStream.range(0, values.length).filter(row -> values[row] == extreme).forEach(row -> rows.add(lines[row]));
        if (rows.count() < 3 || (distance(extreme, others) < 1 && !isJumpedTo(extreme, values))) {
            return;
        }
        if (!rows.areFewOf(values.length)) {
            throw source.error(
                            rows.firstLine(),
                            rows.count() + " of " + values.length + " rows have the value " + Numbers.exact(extreme)
                                    + ", which lies apart from the others and may mark a gap")
                    .advising(Advice.STATE_MISSING);
        }
        rows.report(source, NoticeKind.FILL_SUSPECTED, Numbers.exact(extreme));
    }

    /** Whether it often follows values far from it, as a measurement would not. */
    private static boolean isJumpedTo(double value, double[] values) {
        return IntStream.range(1, values.length)
                        .filter(row -> values[row] == value && Math.abs(values[row - 1] - value) > 20)
                        .count()
                >= 3;
    }
}
