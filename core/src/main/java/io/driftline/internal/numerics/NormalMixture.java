package io.driftline.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * A mixture of centred normal distributions, scaled to unit variance.
 *
 * @param dof of the Student's t that has its kurtosis
 */
public record NormalMixture(double[] weights, double[] variances, double dof) implements ErrorDistribution {
    /** Variances within a quarter of an octave share a component, which moves a quantile by about 0.1 %. */
    private static final int FRACTION_BITS = 2;

    private static final int OCTAVES = 20;
    private static final int MOST_STEPS = 60;

    /** Of any number of components, whose weights sum to 1. */
    public static NormalMixture of(double[] weights, double[] variances) {
        double mean = Matrices.dot(weights, variances);
        double[] mass = new double[(2 * OCTAVES) << FRACTION_BITS];
        double[] moment = new double[mass.length];
        double fourth = 0;
        for (int i = 0; i < weights.length; i++) {
            double variance = variances[i] / mean;
            // The leading bits of a double are nearly its logarithm.
            long key = (Double.doubleToRawLongBits(variance) - Double.doubleToRawLongBits(1))
                    >> (Double.PRECISION - 1 - FRACTION_BITS);
            int bin = Math.clamp(key + mass.length / 2, 0, mass.length - 1);
            mass[bin] += weights[i];
            moment[bin] += weights[i] * variance;
            fourth += weights[i] * variance * variance;
        }
        int[] used =
                IntStream.range(0, mass.length).filter(bin -> mass[bin] > 1e-12).toArray();
        return new NormalMixture(
                Arrays.stream(used).mapToDouble(bin -> mass[bin]).toArray(),
                Arrays.stream(used).mapToDouble(bin -> moment[bin] / mass[bin]).toArray(),
                fourth > 1 ? Math.min(MOST_DOF, 4 + 2 / (fourth - 1)) : MOST_DOF);
    }

    /** The share within x is concave in x, so Newton's steps from zero rise to it without overshooting. */
    @Override
    public double halfWidth(double confidence) {
        double x = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double within = 0;
            double density = 0;
            for (int k = 0; k < weights.length; k++) {
                double width = Math.sqrt(2 * variances[k]);
                within += weights[k] * Erf.erf(x / width);
                density += weights[k] * Math.exp(-x * x / (width * width)) * 2 / (Math.sqrt(Math.PI) * width);
            }
            double step = (confidence - within) / density;
            x += step;
            if (Math.abs(step) < 1e-5 * x) {
                break;
            }
        }
        return x;
    }
}
