package io.driftline.internal.results.tables;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Writes rows of cells, quoted as in RFC 4180. */
final class Csv {
    /** A spreadsheet would run such a cell as a formula. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[=+\\-@]");

    /** With the separators of other countries' spreadsheets. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private final Writer out;
    private final StringBuilder row = new StringBuilder();

    Csv(Writer out) {
        this.out = out;
    }

    Csv text(String text) {
        String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        return plain(NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert);
    }

    /** Text of our own, which needs no care. */
    Csv plain(String text) {
        row.append(text).append(',');
        return this;
    }

    /** With every digit; empty unless finite. */
    Csv number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            row.append((long) value);
        } else if (Double.isFinite(value)) {
            row.append(value);
        }
        return plain("");
    }

    void endRow() throws IOException {
        row.setCharAt(row.length() - 1, '\n');
        out.append(row);
        row.setLength(0);
    }
}
