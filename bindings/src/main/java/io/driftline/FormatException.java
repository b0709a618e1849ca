package io.driftline;

import java.io.IOException;

/** A file says something that cannot be read. The message has the form {@code file:line: cause}. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;

    public FormatException(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
        this.line = line;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }
}
