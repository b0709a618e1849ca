package io.driftline;

import io.driftline.internal.series.Event;

/** A fitted step. */
public final class Offset {
    private final Event event;
    private final Estimate size;

    Offset(Event event, Estimate size) {
        this.event = event;
        this.size = size;
    }

    /** It applies from this epoch on. */
    public double mjd() {
        return event.mjd();
    }

    public Estimate size() {
        return size;
    }

    /** Who named it: {@code file} or {@code user}. Later releases may add sources. */
    public String source() {
        return event.source();
    }

    @Override
    public String toString() {
        return size.toString();
    }
}
