package io.driftline.internal.cpu;

/** The inner loops in which the CPU backends differ. Spectra have the layout of the plans from {@link #plan}. */
public interface Loops {
    /** In an array by state, each has this many places: a weight for each of four epochs, and then its pole. */
    int STRIDE = 8;

    int POLE = 4;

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

    /** How many lanes one of the {@link Panels} has: from 4 to {@value EpochRows#MARGIN}. */
    int panel();

    /** out[k·STRIDE + l] = Σ<sub>i</sub> rows[k][i] · byState[i·STRIDE + l], for four k and l, and i below count. */
    void combine(double[][] rows, double[] byState, int count, double[] out);

    /**
     * For four k in turn, surprises[k] ← forecasts[k]∘lanePoles + terms[k] − Σ<sub>l&lt;k</sub> multipliers[4k + l] ·
     * surprises[l], less the data of epoch first + k in the lanes after the states.
     */
    void eliminate(Panels matrix, LeapRows leap, double[][] terms, EpochRows data, int first);

    /**
     * For the lanes j of one panel and the rows i below count, M[i][j] −= Σ<sub>k</sub> left[k][i] · precisions[k] ·
     * surprises[k][j]. A row of a state first decays by its own pole and its lane's, and is driven. Then forecasts[k][j] =
     * Σ<sub>i</sub> byState[i·STRIDE + k] · M[i][j] over the states.
     */
    void step(Panels matrix, int index, int count, double[][] left, LeapRows leap, double[] byState);
}
