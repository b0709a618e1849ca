package io.driftline;

/** These data cannot be fitted with this model. The message says why, in words for the user. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FitException(String message) {
        super(message);
    }
}
