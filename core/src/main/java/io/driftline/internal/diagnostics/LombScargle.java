package io.driftline.internal.diagnostics;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.numerics.Dft;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The periodogram of a series with gaps: one-sided, by cycles a year, at the Fourier frequencies below Nyquist's. */
public record LombScargle(double[] frequencies, double[] density) {
    /** A sine or cosine with less than this share of its usual length at the observed epochs is not fitted. */
    private static final double UNSEEN = 1e-8;

    /**
     * Of the values less their mean.
     *
     * @param values NaN in the gaps
     */
    public static LombScargle of(Backend backend, double[] values, double samplingDays) {
        int n = values.length;
        DoubleSummaryStatistics observed =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();

        Dft data = Dft.of(
                backend,
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value - observed.getAverage())
                        .toArray());
        Dft window = Dft.of(
                backend,
                Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray());
        double years = samplingDays / Dates.DAYS_PER_YEAR;
        double[] frequencies = new double[(n - 1) / 2];
        double[] density = new double[frequencies.length];
        for (int k = 1; k <= density.length; k++) {
            // Lomb's shift of the time, after which the sine and the cosine are orthogonal at the observed epochs.
            double shift = Math.atan2(window.imaginary()[2 * k], window.real()[2 * k]) / 2;
            double imbalance = Math.hypot(window.real()[2 * k], window.imaginary()[2 * k]);
            double ofCos = data.real()[k] * Math.cos(shift) + data.imaginary()[k] * Math.sin(shift);
            double ofSin = data.imaginary()[k] * Math.cos(shift) - data.real()[k] * Math.sin(shift);
            double sinLength = observed.getCount() - imbalance;
            double power = ofCos * ofCos / (observed.getCount() + imbalance)
                    + (sinLength > UNSEEN * observed.getCount() ? ofSin * ofSin / sinLength : 0);
            frequencies[k - 1] = k / (n * years);
            density[k - 1] = 2 * years * power;
        }
        return new LombScargle(frequencies, density);
    }
}
