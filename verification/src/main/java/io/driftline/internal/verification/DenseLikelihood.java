package io.driftline.internal.verification;

import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Generalised least squares and both likelihoods, by Cholesky's method on the observed epochs.
 *
 * @param restricted ln L of restricted maximum likelihood
 */
public record DenseLikelihood(double plain, double restricted, SimpleMatrix coefficients, SimpleMatrix covariance) {
    /**
     * For the covariance level·11ᵀ + rest. All but the first observation are differenced, which changes no likelihood
     * and leaves the level, however large, in one entry.
     *
     * @param values NaN in the gaps
     */
    public static DenseLikelihood of(double level, SimpleMatrix rest, double[][] design, double[] values) {
        int[] observed = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .toArray();
        int count = observed.length;
        SimpleMatrix differences = SimpleMatrix.identity(count);
        var y = new SimpleMatrix(count, 1);
        for (int i = 0; i < count; i++) {
            y.set(i, values[observed[i]]);
            if (i > 0) {
                differences.set(i, i - 1, -1);
            }
        }
        SimpleMatrix x = Dense.picker(values.length, observed).mult(new SimpleMatrix(design));
        SimpleMatrix sigma = differences.mult(Dense.block(rest, observed)).mult(differences.transpose());
        sigma.set(0, 0, sigma.get(0, 0) + level);
        SimpleMatrix whitener = Dense.cholesky(sigma).invert().mult(differences);
        SimpleMatrix whiteX = whitener.mult(x);
        SimpleMatrix whiteY = whitener.mult(y);
        SimpleMatrix information = whiteX.transpose().mult(whiteX);
        SimpleMatrix covariance = information.invert();
        SimpleMatrix coefficients = covariance.mult(whiteX.transpose()).mult(whiteY);
        SimpleMatrix residuals = whiteY.minus(whiteX.mult(coefficients));
        double plain = -0.5 * (count * Math.log(2 * Math.PI) + Dense.logDeterminant(sigma) + residuals.dot(residuals));
        double restriction = Dense.logDeterminant(information)
                - Dense.logDeterminant(x.transpose().mult(x))
                - x.getNumCols() * Math.log(2 * Math.PI);
        return new DenseLikelihood(plain, plain - restriction / 2, coefficients, covariance);
    }
}
