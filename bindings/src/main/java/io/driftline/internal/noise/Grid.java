package io.driftline.internal.noise;

/** The regular epochs of a series, gaps included. */
public record Grid(int epochs, double samplingDays) {}
