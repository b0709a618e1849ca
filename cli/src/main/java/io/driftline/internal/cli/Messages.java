package io.driftline.internal.cli;

import io.driftline.FitException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.NoSuchElementException;

/** Text for a terminal. */
final class Messages {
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

    /** One sentence, without a stack trace. */
    static String cause(Throwable failure) {
        return switch (failure) {
            case NoSuchFileException missing -> missing.getFile() + ": no such file or folder";
            case FileAlreadyExistsException existing -> existing.getFile() + ": exists already, and was left as it is";
            case AccessDeniedException denied -> denied.getFile() + ": permission denied";
            case UncheckedIOException wrapper when wrapper.getCause() != null -> cause(wrapper.getCause());
            case OutOfMemoryError _ ->
                "out of memory; lower --threads, or give Java more with DRIFTLINE_JAVA_OPTS=-Xmx8g";
            case IOException _,
                    FitException _,
                    IllegalArgumentException _,
                    IllegalStateException _,
                    NoSuchElementException _ -> String.valueOf(failure.getMessage());
            default -> "internal error, please report it: " + failure;
        };
    }

    /** As options and results spell it. */
    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
