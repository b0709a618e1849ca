package io.driftline.internal.smoothing;

/** One smoothed quantity with its standard error, at each epoch. */
public record SmoothedCurve(String name, boolean inDegrees, double[] values, double[] sigmas) {
    SmoothedCurve(String name, boolean inDegrees, int epochs) {
        this(name, inDegrees, new double[epochs], new double[epochs]);
    }

    void set(int epoch, double value, double sigma) {
        values[epoch] = value;
        sigmas[epoch] = sigma;
    }
}
