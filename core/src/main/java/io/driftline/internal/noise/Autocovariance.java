package io.driftline.internal.noise;

/**
 * γ(h) = level + lags[h]. Steep noise has a variance so large that adding it in would round away the differences
 * between lags, and an intercept absorbs it anyway; so it is carried apart.
 */
public record Autocovariance(double level, double[] lags) {
    public static Autocovariance zero(int count) {
        return new Autocovariance(0, new double[count]);
    }

    /** A new array with γ itself. */
    public double[] values() {
        double[] values = new double[lags.length];
        for (int h = 0; h < values.length; h++) {
            values[h] = level + lags[h];
        }
        return values;
    }

    /** This plus {@code factor} times the other. */
    public Autocovariance plus(double factor, Autocovariance other) {
        double[] sum = new double[lags.length];
        for (int h = 0; h < sum.length; h++) {
            sum[h] = lags[h] + factor * other.lags[h];
        }
        return new Autocovariance(level + factor * other.level, sum);
    }
}
