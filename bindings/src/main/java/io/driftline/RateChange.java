package io.driftline;

import io.driftline.internal.series.Event;

/** A fitted change of rate, which leaves the position continuous. */
public final class RateChange {
    private final Event event;
    private final Estimate size;
    private final Estimate rateAfter;

    RateChange(Event event, Estimate size, Estimate rateAfter) {
        this.event = event;
        this.size = size;
        this.rateAfter = rateAfter;
    }

    public double mjd() {
        return event.mjd();
    }

    /** Per 365.25 days. */
    public Estimate size() {
        return size;
    }

    /** The trend plus this change and those before it. */
    public Estimate rateAfter() {
        return rateAfter;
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
