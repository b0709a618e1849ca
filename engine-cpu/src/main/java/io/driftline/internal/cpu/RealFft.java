package io.driftline.internal.cpu;

/**
 * A real Fourier transform made for products of zero-padded series.
 *
 * <p>It evaluates the polynomial Σ x[t]·zᵗ at the N roots of zᴺ = i. With their conjugates those are the 2N roots of
 * z²ᴺ = −1, so this is the odd-frequency transform of real length 2N, and a product of spectra is a skew-circular
 * convolution of that length. For series of at most N samples nothing wraps round. Unlike the usual real transform it
 * needs no pass to untangle a packed complex one, and no bin is special.
 *
 * <p>A spectrum is 2N numbers: {@link #group} real parts, their imaginary parts, and so on. The order of the bins is
 * the plan's own, since products do not care. A plan is immutable.
 */
public interface RealFft {
    /** N. */
    int bins();

    /** How many real parts stand together in a spectrum: a power of two, so bin k starts at k + (k &amp; −group). */
    int group();

    /** Fills {@code spectrum} from at most N samples. */
    void forward(double[] samples, double[] spectrum);

    /** Fills {@code samples}, at most N of them, undoing {@link #forward}; overwrites {@code spectrum}. */
    void inverse(double[] spectrum, double[] samples);
}
