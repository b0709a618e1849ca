package io.driftline.internal.diagnostics;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.numerics.ChiSquare;
import io.driftline.internal.smoothing.Innovations;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The standardised innovations of a fit, and tests of whether they are white. */
public final class InnovationTests {
    /** With this many, Sum2Corr is that of Kermarrec and others (2024). */
    private static final int LAGS = 120;

    private final double[] innovations;
    private final int observed;

    private final int shapingParameters;
    private final double[] autocorrelation;
    private final double[] pairs;

    public InnovationTests(Backend backend, Solution solution, Grid grid, int observed) {
        innovations = Innovations.standardised(backend, solution.noise().fitted(), grid, solution.residuals());
        this.observed = observed;
        // The overall scale takes nothing from the autocorrelations.
        shapingParameters = Math.max(0, solution.noise().interior().size() - 1);
        double mean = Arrays.stream(innovations)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow();
        double[] products = lagProducts(backend, value -> value - mean);
        autocorrelation =
                Arrays.stream(products).map(product -> product / products[0]).toArray();
        pairs = lagProducts(backend, _ -> 1);
    }

    private double[] lagProducts(Backend backend, DoubleUnaryOperator ofObserved) {
        double[][] column = {
            Arrays.stream(innovations)
                    .map(value -> Double.isNaN(value) ? 0 : ofObserved.applyAsDouble(value))
                    .toArray()
        };
        return backend.crossCorrelation(column, column);
    }

    /** NaN in the gaps. */
    public double[] innovations() {
        return innovations;
    }

    public double[] autocorrelation() {
        return autocorrelation;
    }

    /** How many to test, unless the user says. */
    public int lags() {
        return Math.clamp(observed / 5, 1, LAGS);
    }

    /** Ljung and Box's test of the lags from 1 to this one, each weighted by the pairs that the gaps leave it. */
    public ChiSquare ljungBox(int lags) {
        int[] seen = upTo(lags).filter(lag -> pairs[lag] > 0.5).toArray();
        double sum =
                Arrays.stream(seen).mapToDouble(lag -> square(lag) / pairs[lag]).sum();
        return new ChiSquare(observed * (observed + 2.0) * sum, Math.max(1, seen.length - shapingParameters));
    }

    /** The sum of the squared autocorrelations from lag 1 to this one: about lags / observations if all is well. */
    public double sum2Corr(int lags) {
        return upTo(lags).mapToDouble(this::square).sum();
    }

    private double square(int lag) {
        return autocorrelation[lag] * autocorrelation[lag];
    }

    private IntStream upTo(int lags) {
        if (lags < 1 || lags >= autocorrelation.length) {
            throw new IllegalArgumentException(
                    "the lags must be from 1 to " + (autocorrelation.length - 1) + ", not " + lags);
        }
        return IntStream.rangeClosed(1, lags);
    }
}
