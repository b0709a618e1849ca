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

    /**
     * Raises a prediction-error filter to the given order, in place: a[j] += reflection · a[order − j] for j =
     * 0..order.
     *
     * @return Σ a[j] · lags[order + 1 − j] for the new filter
     */
    double levinsonStep(double[] filter, int order, double reflection, double[] lags);

    /** sum[i] += f · x[from + i] + g · y[from + i] for i below count. */
    void addTwoScaled(double[] sum, int count, double f, double[] x, double g, double[] y, int from);

    /** As the backend's operation of this name. */
    boolean cholesky(double[][] lower);

    /** How many lanes one of the {@link Panels} has: four or more. */
    int panel();

    /**
     * out[k][at + j] = Σ<sub>i</sub> weights[k][i] · panel[from + i·lanes + j], for four k, the lanes j of one panel and i
     * below count.
     */
    void combineRows(double[][] weights, double[] panel, int from, int count, double[][] out, int at);

    /** For four k in turn, rows[k] ← rows[k]∘scales + terms[k] − Σ<sub>l&lt;k</sub> multipliers[4k + l] · rows[l]. */
    void eliminate(double[][] rows, double[] scales, double[][] terms, double[] multipliers);

    /**
     * M[i][j] ← M[i][j]·decay[i][j] + drive[i][j] − Σ<sub>k</sub> left[k][i] · factors[k] · right[k][j], for four k, the
     * panel that starts at this lane and i below count.
     */
    void updateRows(Panels matrix, int lane, int count, double[][] left, double[] factors, double[][] right);
}
