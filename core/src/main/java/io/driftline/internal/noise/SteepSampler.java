package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import java.util.function.DoubleSupplier;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;

/**
 * Exact draws of Gauss-Markov noise steeper than a random walk, whose covariance does not embed. Its increments
 * y(t) = x(t) − φ·x(t−1) are the same noise with d − 1, and do. The first value is then drawn given the increments.
 */
final class SteepSampler implements Sampler {
    private static final int MOST_ITERATIONS = 1000;

    private final double phi;
    private final Sampler increments;
    private final double[] firstOnIncrements;
    private final double firstSigma;

    SteepSampler(double d, double decay, int epochs, Backend backend) {
        phi = 1 - decay;
        int count = epochs - 1;
        increments = new EmbeddingSampler(lags -> GaussMarkov.autocovariance(d - 1, decay, lags), count, backend);
        Autocovariance gamma = GaussMarkov.autocovariance(d, decay, epochs);
        var withFirst = new ArrayRealVector(count);
        for (int t = 0; t < count; t++) {
            withFirst.setEntry(t, decay * gamma.level() + gamma.lags()[t + 1] - phi * gamma.lags()[t]);
        }
        var covariance =
                new Toeplitz(GaussMarkov.autocovariance(d - 1, decay, count).values(), backend);
        var reciprocalSpectrum =
                new Toeplitz(GaussMarkov.autocovariance(1 - d, decay, count).values(), backend);
        RealVector solution =
                new ConjugateGradient(MOST_ITERATIONS, 1e-13, false).solve(covariance, reciprocalSpectrum, withFirst);
        firstOnIncrements = solution.toArray();
        firstSigma = Math.sqrt(gamma.level() + gamma.lags()[0] - solution.dotProduct(withFirst));
    }

    @Override
    public double[] draw(DoubleSupplier normals) {
        double[] steps = increments.draw(normals);
        double[] series = new double[steps.length + 1];
        series[0] = firstSigma * normals.getAsDouble();
        for (int t = 0; t < steps.length; t++) {
            series[0] += firstOnIncrements[t] * steps[t];
        }
        for (int t = 0; t < steps.length; t++) {
            series[t + 1] = phi * series[t] + steps[t];
        }
        return series;
    }

    private record Toeplitz(double[] firstColumn, Backend backend) implements RealLinearOperator {
        @Override
        public int getRowDimension() {
            return firstColumn.length;
        }

        @Override
        public int getColumnDimension() {
            return firstColumn.length;
        }

        @Override
        public RealVector operate(RealVector x) {
            return new ArrayRealVector(backend.toeplitzProducts(firstColumn, new double[][] {x.toArray()})[0], false);
        }
    }
}
