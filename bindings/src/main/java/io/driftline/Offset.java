package io.driftline;

import io.driftline.internal.series.Event;
import java.util.Optional;
import java.util.OptionalDouble;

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

    /** Who named it: {@code file}, {@code user}, {@code steps} or {@code found}. Later releases may add sources. */
    public String source() {
        return event.source();
    }

    /** The reason that a list of steps gives. */
    public Optional<String> cause() {
        return Optional.of(event.cause()).filter(text -> !text.isEmpty());
    }

    /** For one that {@link Estimator#findOffsets} found: the gain in ln L, summed over the station's components. */
    public OptionalDouble evidence() {
        return Double.isNaN(event.evidence()) ? OptionalDouble.empty() : OptionalDouble.of(event.evidence());
    }

    @Override
    public String toString() {
        return size.toString();
    }
}
