package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** One line of a file, split at blanks. Fields count from 0 here and from 1 in messages. */
final class Line {
    private static final Set<String> MISSING = Set.of("nan", "na", "n/a", "#n/a", "null");
    private static final int LONGEST_QUOTE = 60;

    private final String file;
    private final int number;
    private final String text;
    private int[] bounds = new int[48];
    private int size;

    Line(String file, int number, String raw) {
        this.file = file;
        this.number = number;
        // A typeset minus sign, as text pasted from a document has.
        text = raw.replace('\u2212', '-');
        for (int at = 0; at < text.length(); at++) {
            if (!isBlank(text.charAt(at))) {
                if (2 * size == bounds.length) {
                    bounds = Arrays.copyOf(bounds, 2 * bounds.length);
                }
                bounds[2 * size] = at;
                while (at < text.length() && !isBlank(text.charAt(at))) {
                    at++;
                }
                bounds[2 * size++ + 1] = at;
            }
        }
    }

    /** Also no-break spaces, a byte-order mark and the end-of-file mark of DOS. */
    private static boolean isBlank(char c) {
        return c <= ' '
                ? c == ' ' || c == '\t' || c == '\f' || c == 0x1A
                : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF);
    }

    int number() {
        return number;
    }

    int size() {
        return size;
    }

    String field(int index) {
        return text.substring(bounds[2 * index], bounds[2 * index + 1]);
    }

    boolean isComment() {
        return text.charAt(bounds[0]) == '#';
    }

    /** What follows the comment mark. */
    Line comment() {
        return new Line(file, number, text.substring(bounds[0] + 1));
    }

    /** Whether the first fields are these words, in any letter case. */
    boolean startsWith(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (i >= size || !field(i).equalsIgnoreCase(words[i])) {
                return false;
            }
        }
        return true;
    }

    boolean isNumber(int index) {
        return index < size && !Double.isNaN(parse(index));
    }

    /** @param what names the field in an error */
    double number(int index, String what) throws FormatException {
        if (index >= size) {
            throw error(what + " is missing");
        }
        double value = parse(index);
        if (Double.isNaN(value)) {
            String advice = field(index).contains(",") ? "; the decimal mark must be a point" : "";
            throw error(what + " is not a number: " + quote(field(index)) + advice);
        }
        if (Math.abs(value) > Samples.LARGEST_VALUE) {
            throw error(what + " is beyond the limit of 1e60: " + quote(field(index)));
        }
        return value;
    }

    /** Like {@link #number(int, String)}, but NaN where the field says that the value is missing. */
    double value(int index, String what) throws FormatException {
        double value = index < size ? parse(index) : Double.NaN;
        if (Math.abs(value) <= Samples.LARGEST_VALUE) {
            return value;
        }
        return index < size && MISSING.contains(field(index).toLowerCase(Locale.ROOT))
                ? Double.NaN
                : number(index, what);
    }

    double mjd(int index, String what) throws FormatException {
        double mjd = number(index, what);
        if (Math.abs(mjd) > Samples.LARGEST_MJD) {
            throw error(what + " is not a Modified Julian Date: " + quote(field(index)));
        }
        return mjd;
    }

    private double parse(int index) {
        return Numbers.parse(text, bounds[2 * index], bounds[2 * index + 1]);
    }

    FormatException error(String cause) {
        return new FormatException(file, number, cause);
    }

    String quoted() {
        return quote(text.strip());
    }

    static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
