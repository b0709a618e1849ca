package io.driftline;

import io.driftline.internal.diagnostics.ResidualSpectra;
import java.util.List;

/**
 * The least-squares residuals of a fit by time scale and by frequency, beside what each fitted noise term would leave
 * in them, given the gaps and the regressors. A term that is not stationary is stood in for by a similar one that is.
 */
public final class Spectra {
    private final ResidualSpectra spectra;

    Spectra(ResidualSpectra spectra) {
        this.spectra = spectra;
    }

    /** Each level has its expected value, whatever the method. */
    public WaveletVariance waveletVariance() {
        return new WaveletVariance(spectra.wavelets(), spectra.expected(), List.of());
    }

    public Periodogram periodogram() {
        return new Periodogram(spectra.periodogram());
    }

    /** At each level of {@link #waveletVariance}, for the term at this index of {@link Fit#noise}. */
    public double[] expectedWaveletVariances(int term) {
        return spectra.waveletShares().get(term).clone();
    }

    /** At each frequency of the {@link #periodogram}, for the term at this index of {@link Fit#noise}. */
    public double[] expectedDensity(int term) {
        return spectra.densities().get(term).clone();
    }
}
