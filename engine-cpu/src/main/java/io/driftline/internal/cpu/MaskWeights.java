package io.driftline.internal.cpu;

/** The wavelet weights of a series with no regressors: sums along the diagonals of Z·HᵀH·Z / M, for the mask Z. */
final class MaskWeights {
    private MaskWeights() {}

    /**
     * Away from the ends HᵀH is Toeplitz, with the autocorrelation of the filter; the rows that would cross an end are
     * then taken off again.
     *
     * @param pairs the number of observed pairs at each lag
     */
    static double[] of(FftPlans plans, double[] mask, double[] pairs, int level) {
        int n = mask.length;
        int taps = 1 << level;
        int half = taps / 2;
        Fourier fourier = plans.covering(taps - 1);
        double[][] ends = new double[2][];
        double[][] remaining = new double[2][];
        double[][] doubledHead = new double[2][];
        double[][] samples = new double[3][taps - 1];
        for (int end = 0; end < 2; end++) {
            for (int t = 0; t < taps - 1; t++) {
                double z = mask[end == 0 ? t : n - 1 - t];
                samples[0][t] = z;
                samples[1][t] = z * (taps - 1 - t);
                samples[2][t] = z * 2 * Math.min(t, half - 1);
            }
            ends[end] = fourier.spectrum(samples[0]);
            remaining[end] = fourier.spectrum(samples[1]);
            doubledHead[end] = fourier.spectrum(samples[2]);
        }
        double[] far = fourier.correlation(ends, remaining, taps - 1);
        double[] headFirst = fourier.correlation(doubledHead, ends, taps - 1);
        double[] headLast = fourier.correlation(ends, doubledHead, taps - 1);
        double scale = 1.0 / taps / taps / (n - taps + 1);
        double[] weights = new double[taps];
        for (int h = 0; h < taps; h++) {
            double interior = HaarPyramid.filterAutocorrelation(taps, h) * pairs[h];
            // These are counts, and at the top level they cancel most of the interior: rounding makes them exact.
            double edges = Math.rint(h == taps - 1 ? 0 : h <= half ? far[h] + headFirst[h] - headLast[h] : -far[h]);
            weights[h] = (h == 0 ? 1 : 2) * scale * (interior - edges);
        }
        return weights;
    }
}
