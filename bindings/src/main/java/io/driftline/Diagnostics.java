package io.driftline;

import io.driftline.internal.engine.Backends;
import io.driftline.internal.smoothing.Innovations;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The standardised innovations of a fit: each residual less its forecast from those before it, over the standard
 * deviation of that. If the noise model is right they are white, with unit variance.
 */
public final class Diagnostics {
    /** With this many, Sum2Corr is that of Kermarrec and others (2024). */
    private static final int LAGS = 120;

    private final double[] innovations;
    private final int observed;
    private final double samplingDays;
    private final int shapingParameters;
    private final double[] autocorrelation;
    private final double[] pairs;

    Diagnostics(Outcome outcome) {
        Estimation estimation = outcome.estimation();
        innovations = Innovations.standardised(
                estimation.fitted(), outcome.grid(), estimation.solution().residuals());
        observed = outcome.observed();
        samplingDays = outcome.grid().samplingDays();
        // The overall scale takes nothing from the autocorrelations.
        shapingParameters = Math.max(0, estimation.solution().noise().interior().size() - 1);
        double mean = Arrays.stream(innovations)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElseThrow();
        double[] products = lagProducts(value -> value - mean);
        autocorrelation =
                Arrays.stream(products).map(product -> product / products[0]).toArray();
        pairs = lagProducts(_ -> 1);
    }

    private double[] lagProducts(DoubleUnaryOperator ofObserved) {
        double[][] column = {
            Arrays.stream(innovations)
                    .map(value -> Double.isNaN(value) ? 0 : ofObserved.applyAsDouble(value))
                    .toArray()
        };
        return Backends.select(Backends.AUTO).crossCorrelation(column, column);
    }

    /** One for each epoch; NaN for gaps and outliers. */
    public double[] innovations() {
        return innovations.clone();
    }

    /** The sample autocorrelation at each lag from 0, in samples. A gap counts as the mean. */
    public double[] autocorrelation() {
        return autocorrelation.clone();
    }

    /** Of the innovations, so flat if the noise model is right. Each call computes it. */
    public Periodogram periodogram() {
        return new Periodogram(innovations, samplingDays);
    }

    /** How many lags {@link #ljungBox()} and {@link #sum2Corr()} take: 120, or a fifth of the observations if that is less. */
    public int lags() {
        return Math.clamp(observed / 5, 1, LAGS);
    }

    public GoodnessOfFit ljungBox() {
        return ljungBox(lags());
    }

    /** Ljung and Box's test of the lags from 1 to this one, each weighted by the pairs that the gaps leave it. */
    public GoodnessOfFit ljungBox(int lags) {
        int[] seen = upTo(lags).filter(lag -> pairs[lag] > 0.5).toArray();
        double sum =
                Arrays.stream(seen).mapToDouble(lag -> square(lag) / pairs[lag]).sum();
        return new GoodnessOfFit(observed * (observed + 2.0) * sum, Math.max(1, seen.length - shapingParameters));
    }

    public double sum2Corr() {
        return sum2Corr(lags());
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
