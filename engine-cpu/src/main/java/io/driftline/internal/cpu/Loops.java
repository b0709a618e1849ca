package io.driftline.internal.cpu;

/** The inner loops in which the CPU backends differ. Spectra have the layout of the plans from {@link #plan}. */
public interface Loops {
    /** A new plan; {@code bins} is a multiple of 16 with no prime factor above 5. */
    RealFft plan(int bins);

    /** sum += conj(a) · b, bin by bin. */
    void addCrossSpectrum(double[] a, double[] b, double[] sum);

    /** sum += Re(conj(a) · b), where {@code sum} has one number for each bin. */
    void addCospectrum(double[] a, double[] b, double[] sum);

    /** product[i] = a[i] · b[i]; {@code product} may be either factor. */
    void multiply(double[] a, double[] b, double[] product);

    /**
     * out[outFrom + i] = outer · (x[from + i] + x[from + i + 2·step]) + centre · x[from + i + step] for i below count.
     * It may work in place, at the same offset.
     */
    void threeTaps(double[] x, int from, int step, double outer, double centre, double[] out, int outFrom, int count);

    /** Σ (weight + slope · i) · x[from + i]² for i below count. */
    double rampedSquares(double[] x, int from, int count, double weight, double slope);

    /** The matrix with left[i] · right[k] at [i][k], over the length of the left columns. */
    double[][] innerProducts(double[][] left, double[][] right);

    /** targets[i] −= Σ<sub>k</sub> coefficients[i][k] · sources[k]. */
    void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources);
}
