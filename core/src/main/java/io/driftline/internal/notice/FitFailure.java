package io.driftline.internal.notice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** These data cannot be fitted with this model. The public API translates it. */
public final class FitFailure extends RuntimeException implements Advised {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final @Nullable Advice advice;

    public FitFailure(String reason) {
        super(reason);
        this.reason = reason;
        advice = null;
    }

    public FitFailure(String reason, Advice advice) {
        super(advice.after(reason));
        this.reason = reason;
        this.advice = advice;
    }

    /** The message without its advice. */
    public String reason() {
        return reason;
    }

    @Override
    public Optional<Advice> advice() {
        return Optional.ofNullable(advice);
    }
}
