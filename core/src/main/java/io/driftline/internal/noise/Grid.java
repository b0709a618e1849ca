package io.driftline.internal.noise;

/**
 * The regular epochs of a series, gaps included.
 *
 * @param formalVariances one for each epoch, or none if the source has no formal errors
 */
public record Grid(int epochs, double samplingDays, double[] formalVariances) {
    public Grid(int epochs, double samplingDays) {
        this(epochs, samplingDays, new double[0]);
    }
}
