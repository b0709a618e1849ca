package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a cell looks like, before the decimal mark or the meaning of its column is known. */
final class Cells {
    /** Beside the usual words: runs of marks, the errors of spreadsheets, and the USGS's reasons for a gap. */
    private static final Pattern MISSING = Pattern.compile(
            "[*]+|-+|[?.]|missing|n\\.?[ad]\\.?|<na>|nat|#(value|div/0|num|ref)!|ice|eqp|ssn|mnt",
            Pattern.CASE_INSENSITIVE);

    private static final int LONGEST_DATE = 40;

    private static final double GOLDEN_RATIO = 1.618033988749895;

    private Cells() {}

    static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (!Character.isDigit(cell.charAt(cell.length() - 1))
                        && (Line.isMissing(cell) || MISSING.matcher(cell).matches()));
    }

    /** A number, a date or a time of day. */
    static boolean isDatum(String cell) {
        boolean digits = false;
        boolean words = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = true;
            } else {
                words |= (digits ? "+-.,:/ '’eETZ" : "+-.,").indexOf(c) < 0;
            }
        }
        return digits
                && (!words || (cell.length() <= LONGEST_DATE && (DateText.isDate(cell) || DateText.isClock(cell))));
    }

    static boolean isComment(String line) {
        String text = line.stripLeading();
        return (text.startsWith("#") && !text.startsWith("#N/A"))
                || text.startsWith("%")
                || text.startsWith("!")
                || text.startsWith("//");
    }

    /** About so many of the indices below the size, at steps that no rhythm of the rows can match. */
    static IntStream scattered(int size, int count) {
        return size <= count
                ? IntStream.range(0, size)
                : IntStream.range(0, count).map(i -> (int) (i * GOLDEN_RATIO % 1 * size));
    }

    /** How many are left without those at the end that fail the test. */
    static int reach(List<String> cells, Predicate<String> test) {
        int reach = cells.size();
        while (reach > 0 && !test.test(cells.get(reach - 1))) {
            reach--;
        }
        return reach;
    }
}
