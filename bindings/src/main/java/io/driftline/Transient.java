package io.driftline;

import io.driftline.internal.series.Event;
import java.util.Optional;
import java.util.OptionalDouble;

/** A fitted motion that runs its course over some days or years: post-seismic decay, or slow slip. */
public final class Transient {
    /** The term for an epoch t₀ and a time constant T. Later releases may add constants. */
    public enum Shape {
        /** ln(1 + (t − t₀)/T) from t₀ on. */
        LOG,
        /** 1 − exp(−(t − t₀)/T) from t₀ on. */
        EXP,
        /** (tanh((t − t₀)/T) − 1)/2 at all epochs. */
        TANH
    }

    private final Event event;
    private final Estimate size;
    private final Optional<Estimate> correction;

    Transient(Event event, Estimate size, Optional<Estimate> correction) {
        this.event = event;
        this.size = size;
        this.correction = correction;
    }

    public Shape shape() {
        return Shape.valueOf(event.kind().name());
    }

    public double mjd() {
        return event.mjd();
    }

    /** The factor on the term. */
    public Estimate size() {
        return size;
    }

    /** The time constant, as given or as estimated. */
    public double days() {
        return event.days();
    }

    /** The linearised standard error of an estimated time constant; empty if it was given, or ended on a bound. */
    public OptionalDouble daysSigma() {
        return correction.stream().mapToDouble(Estimate::sigma).findFirst();
    }

    /** As {@link Offset#source}. */
    public String source() {
        return event.source();
    }

    @Override
    public String toString() {
        return size.toString();
    }
}
