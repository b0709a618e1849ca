package io.driftline.internal.formats.text;

import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.Advised;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file says something that cannot be read. The public API translates it. */
public final class ReadFailure extends IOException implements Advised {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final String explanation;
    private final @Nullable Advice advice;

    ReadFailure(String file, int line, String explanation, @Nullable Advice advice) {
        super(file + ":" + line + ": " + explanation);
        this.file = file;
        this.line = line;
        this.explanation = explanation;
        this.advice = advice;
    }

    /** The same failure with what the user can do about it. */
    public ReadFailure advising(Advice remedy) {
        return new ReadFailure(file, line, remedy.after(explanation), remedy);
    }

    public String file() {
        return file;
    }

    public int line() {
        return line;
    }

    /** The message without its place. */
    public String explanation() {
        return explanation;
    }

    @Override
    public Optional<Advice> advice() {
        return Optional.ofNullable(advice);
    }
}
