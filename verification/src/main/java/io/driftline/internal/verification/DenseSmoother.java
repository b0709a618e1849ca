package io.driftline.internal.verification;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Gaussian conditioning on the observed epochs, with coefficients of which nothing is known beforehand.
 *
 * @param whitener takes the observed epochs from all, and divides by the Cholesky factor of their covariance
 */
public record DenseSmoother(SimpleMatrix whitener, SimpleMatrix whiteDesign, SimpleMatrix whiteValues) {
    /** The mean of a vector, and the covariance of its error. */
    public record Conditional(SimpleMatrix mean, SimpleMatrix covariance) {}

    /** For values with NaN in the gaps. */
    public static DenseSmoother of(SimpleMatrix covariance, SimpleMatrix design, double[] values) {
        int[] observed = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .toArray();
        SimpleMatrix whitener =
                Dense.cholesky(Dense.block(covariance, observed)).solve(Dense.picker(values.length, observed));
        double[] filled = Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
        return new DenseSmoother(whitener, whitener.mult(design), whitener.mult(Dense.columns(filled)));
    }

    /**
     * Of ofCoefficients·β + u.
     *
     * @param own the covariance of u
     * @param withNoise that of u with the noise at every epoch
     */
    public Conditional of(SimpleMatrix ofCoefficients, SimpleMatrix own, SimpleMatrix withNoise) {
        SimpleMatrix ofEstimates = whiteDesign.transpose().mult(whiteDesign).invert();
        SimpleMatrix coefficients = ofEstimates.mult(whiteDesign.transpose()).mult(whiteValues);
        SimpleMatrix weights = withNoise.mult(whitener.transpose());
        SimpleMatrix exposure = ofCoefficients.minus(weights.mult(whiteDesign));
        return new Conditional(
                exposure.mult(coefficients).plus(weights.mult(whiteValues)),
                own.minus(weights.mult(weights.transpose()))
                        .plus(exposure.mult(ofEstimates).mult(exposure.transpose())));
    }
}
