package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Form;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Dft;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.regression.Design;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least-squares residuals of a fit by time scale and by frequency, beside what each fitted noise term would leave
 * in them, given the gaps and the regressors. A term that is not stationary is stood in for by a similar one that is.
 */
public final class Spectra {
    private final WaveletVariance waveletVariance;
    private final Periodogram periodogram;
    private final List<double[]> waveletShares = new ArrayList<>();
    private final List<double[]> densities = new ArrayList<>();

    /** @param values NaN for gaps and outliers */
    Spectra(Design design, double[] values, NoiseSum noise, Grid grid) {
        Backend backend = Backends.select(Backends.AUTO);
        LeastSquares fit = LeastSquares.of(backend, design, values);
        double[] residuals = Arrays.stream(fit.residuals())
                .map(residual -> residual * fit.scale())
                .toArray();
        int levels = WaveletEstimate.levels(values.length);
        double[] expected = new double[levels];
        double[][] basis = fit.qr().basis();
        try (Projection projection = backend.project(fit.mask(), basis, basis)) {
            for (Term term : noise.terms()) {
                Autocovariance gamma = Autocovariance.zero(values.length)
                        .plus(term.variance() * weight(term, fit, grid), term.unitAutocovariance(grid));
                Projection.Expectations own = projection.expectations(
                        fit.qr().constantCoefficients().isPresent() ? gamma.lags() : gamma.values(), levels);
                waveletShares.add(own.waveletVariances());
                Matrices.add(expected, 1, own.waveletVariances());
                densities.add(density(
                        backend, own.sampleAutocovariance(), grid.samplingDays() * values.length / fit.observed()));
            }
        }
        waveletVariance = new WaveletVariance(WaveletEstimate.of(backend, residuals), expected);
        Arrays.setAll(residuals, t -> fit.mask()[t] == 0 ? Double.NaN : residuals[t]);
        periodogram = new Periodogram(residuals, grid.samplingDays());
    }

    /** The mean formal variance, for a term that multiplies them. */
    private static double weight(Term term, LeastSquares fit, Grid grid) {
        return term.process().form() != Form.FROM_FORMAL_ERRORS
                ? 1
                : IntStream.range(0, grid.epochs())
                        .filter(t -> fit.mask()[t] != 0)
                        .mapToDouble(t -> grid.formalVariances()[t])
                        .average()
                        .orElseThrow();
    }

    private static double[] density(Backend backend, double[] autocovariance, double daysPerObservation) {
        double[] cosineSums = Dft.of(backend, autocovariance).real();
        return IntStream.rangeClosed(1, (autocovariance.length - 1) / 2)
                .mapToDouble(k -> Math.max(
                        0, 2 * daysPerObservation / Dates.DAYS_PER_YEAR * (2 * cosineSums[k] - autocovariance[0])))
                .toArray();
    }

    /** Each level has its expected value, whatever the method. */
    public WaveletVariance waveletVariance() {
        return waveletVariance;
    }

    public Periodogram periodogram() {
        return periodogram;
    }

    /** At each level of {@link #waveletVariance}, for the term at this index of {@link Fit#noise}. */
    public double[] expectedWaveletVariances(int term) {
        return waveletShares.get(term).clone();
    }

    /** At each frequency of the {@link #periodogram}, for the term at this index of {@link Fit#noise}. */
    public double[] expectedDensity(int term) {
        return densities.get(term).clone();
    }
}
