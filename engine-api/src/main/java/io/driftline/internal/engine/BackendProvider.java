package io.driftline.internal.engine;

/** Finds out whether a backend can run here, without loading a class that would fail to link if it cannot. */
public interface BackendProvider {
    /** The name of the backend. */
    String name();

    /** The automatic choice takes the usable backend with the highest preference. */
    int preference();

    /** Whether it can pay only on many series at once; the automatic choice for one series does not even probe it. */
    default boolean needsBatches() {
        return false;
    }

    /** Called once in a process. */
    Probe probe();
}
