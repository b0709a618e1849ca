package io.driftline.internal.cli;

import io.driftline.internal.results.Wording;
import java.io.PrintWriter;
import java.util.Locale;

/** Text for a terminal. */
final class Messages {
    /** The library's words, with the flags that carry out its advice. */
    static final Wording WORDING = new Wording() {
        @Override
        public String setting(String key, String choices) {
            return (" with --" + key + " " + choices).stripTrailing();
        }

        @Override
        public String outOfMemory() {
            return "out of memory; lower --threads, or give Java more with DRIFTLINE_JAVA_OPTS=-Xmx8g";
        }
    };

    private Messages() {}

    static void print(PrintWriter err, String message) {
        err.println("driftline: " + printable(message));
    }

    /** Spells out control characters, so that a name or a quoted line cannot steer the terminal or forge a line. */
    static String printable(String text) {
        var printable = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                printable.append(' ');
            } else if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                printable.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                printable.appendCodePoint(c);
            }
        });
        return printable.toString();
    }
}
