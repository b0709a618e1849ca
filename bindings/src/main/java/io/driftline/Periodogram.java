package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.numerics.Dft;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The Lomb-Scargle periodogram of a series with gaps, at the Fourier frequencies of its span below Nyquist's. */
public final class Periodogram {
    /** A sine or cosine with less than this share of its usual length at the observed epochs is not fitted. */
    private static final double UNSEEN = 1e-8;

    private final double[] frequencies;
    private final double[] density;

    Periodogram(double[] values, double samplingDays) {
        int n = values.length;
        DoubleSummaryStatistics observed =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        Backend backend = Backends.select(Backends.AUTO);
        Dft data = Dft.of(
                backend,
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value - observed.getAverage())
                        .toArray());
        Dft window = Dft.of(
                backend,
                Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray());
        double years = samplingDays / Dates.DAYS_PER_YEAR;
        frequencies = new double[(n - 1) / 2];
        density = new double[frequencies.length];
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
    }

    /** In cycles per 365.25 days. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** One-sided, in unit² per cycle a year: that of white noise is twice its variance times the sampling in years. */
    public double[] density() {
        return density.clone();
    }
}
