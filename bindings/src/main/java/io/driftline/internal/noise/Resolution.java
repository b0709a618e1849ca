package io.driftline.internal.noise;

/** How many states stand in for a power law. A search keeps to one, so that its objective is smooth. */
public enum Resolution {
    STANDARD,
    FINE
}
