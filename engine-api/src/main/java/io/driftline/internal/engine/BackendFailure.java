package io.driftline.internal.engine;

/** A device failed, through no fault of the data: another backend could do the same work. */
public class BackendFailure extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public BackendFailure(String message) {
        super(message);
    }
}
