package io.driftline.internal.cpu;

import java.util.Arrays;

/** Products of series of at most N samples through one plan. It owns scratch space, so one thread uses it at a time. */
final class Fourier {
    private static final double ROUNDING = 1e-13;

    private final Loops loops;
    private final RealFft fft;
    private final double[] scratch;

    Fourier(Loops loops, RealFft fft) {
        this.loops = loops;
        this.fft = fft;
        scratch = new double[2 * fft.bins()];
    }

    double[] spectrum(double[] samples) {
        double[] spectrum = new double[scratch.length];
        fft.forward(samples, spectrum);
        return spectrum;
    }

    /** The eigenvalues of the embedding of a symmetric Toeplitz matrix, each twice, to multiply a spectrum by. */
    double[] gains(double[] firstColumn) {
        double[] gains = spectrum(firstColumn);
        int group = fft.group();
        for (int k = 0; k < gains.length / 2; k++) {
            int re = k + (k & -group);
            gains[re] = 2 * gains[re] - firstColumn[0];
            gains[re + group] = gains[re];
        }
        return gains;
    }

    /** Fills {@code samples} from the spectrum times the gains. */
    void filter(double[] spectrum, double[] gains, double[] samples) {
        loops.multiply(spectrum, gains, scratch);
        fft.inverse(scratch, samples);
    }

    /** The Toeplitz matrix with these gains times the column. */
    double[] product(double[] gains, double[] column) {
        double[] product = new double[column.length];
        fft.forward(column, scratch);
        filter(scratch, gains, product);
        return product;
    }

    /** An empty sum for {@link #addCospectrum}. */
    double[] newCospectrum() {
        return new double[fft.bins()];
    }

    void addCospectrum(double[] samples, double[] otherSpectrum, double[] sum) {
        fft.forward(samples, scratch);
        loops.addCospectrum(scratch, otherSpectrum, sum);
    }

    /** Fills {@code lags} with the mean of the two cross-correlations of the pairs that were added to the sum. */
    void symmetricCorrelation(double[] cospectrum, double[] lags) {
        int group = fft.group();
        Arrays.fill(scratch, 0);
        for (int k = 0; k < cospectrum.length; k++) {
            scratch[k + (k & -group)] = cospectrum[k];
        }
        fft.inverse(scratch, lags);
    }

    double[] crossCorrelation(double[][] left, double[][] right) {
        double[] sum = new double[scratch.length];
        double[] other = new double[scratch.length];
        for (int c = 0; c < left.length; c++) {
            fft.forward(left[c], scratch);
            boolean same = Arrays.equals(left[c], right[c]);
            if (!same) {
                fft.forward(right[c], other);
            }
            loops.addCrossSpectrum(scratch, same ? scratch : other, sum);
        }
        return samples(sum, left[0].length);
    }

    /**
     * {@link #crossCorrelation} of series whose spectra are at hand. With a conjugate on the left it is a convolution.
     */
    double[] correlation(double[][] leftSpectra, double[][] rightSpectra, int n) {
        Arrays.fill(scratch, 0);
        for (int c = 0; c < leftSpectra.length; c++) {
            loops.addCrossSpectrum(leftSpectra[c], rightSpectra[c], scratch);
        }
        return samples(scratch, n);
    }

    double[] conjugate(double[] spectrum, double factor) {
        int group = fft.group();
        double[] conjugate = new double[spectrum.length];
        for (int i = 0; i < conjugate.length; i++) {
            conjugate[i] = ((i & group) == 0 ? factor : -factor) * spectrum[i];
        }
        return conjugate;
    }

    double[] embeddingRoot(double[] autocovariance) {
        double[] gains = gains(autocovariance);
        double floor = -ROUNDING * Arrays.stream(gains).max().orElseThrow();
        int group = fft.group();
        for (int i = 0; i < gains.length; i++) {
            if (gains[i] < floor) {
                return new double[0];
            }
            gains[i] = i % (2 * group) < group ? Math.sqrt(Math.max(gains[i], 0)) : 0;
        }
        return samples(gains, autocovariance.length);
    }

    private double[] samples(double[] spectrum, int n) {
        double[] samples = new double[n];
        fft.inverse(spectrum, samples);
        return samples;
    }
}
