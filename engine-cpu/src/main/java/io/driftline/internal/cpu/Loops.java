package io.driftline.internal.cpu;

/** The inner loops in which the CPU backends differ. Spectra have the layout of the plans from {@link #plan}. */
public interface Loops {
    /** How far beyond its last row {@link #addOuterProducts} may read. */
    int SLACK = 8;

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

    /** How many lanes a panel of a {@link KalmanState} should have, if a row needs so many. */
    int kalmanPanel(int lanes);

    /**
     * One epoch: M[i][j] ← (M[i][j] − factor · gains[at + i] · row[at + j]) · decay[i][j] + drive[i][j], and then
     * next[nextAt + j] += Σ<sub>i</sub> loading[i] · M[i][j].
     *
     * @param loading padded with zeros to the width
     * @return Σ<sub>j</sub> loading[j] · next[nextAt + j]
     */
    double kalmanStep(
            KalmanState state,
            double[] gains,
            double[] row,
            int at,
            double factor,
            double[] loading,
            double[] next,
            int nextAt);

    /**
     * sum += Σ<sub>t</sub> weights[t] · x·xᵀ over count vectors x, the first at rows[from] and each a stride further.
     */
    void addOuterProducts(double[] rows, int from, int stride, int count, double[] weights, double[][] sum);
}
