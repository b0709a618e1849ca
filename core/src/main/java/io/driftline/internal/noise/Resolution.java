package io.driftline.internal.noise;

/** How many states stand in for a power law. A search keeps to one, so that its objective is smooth. */
public enum Resolution {
    /** For finding the way only, with terms that have so many states that it pays. The others take it as standard. */
    DRAFT,
    STANDARD,
    FINE
}
