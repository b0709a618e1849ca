package io.driftline.internal.cpu;

import io.driftline.internal.engine.Projection;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Sums along the diagonals of projected matrices, without forming them.
 *
 * <p>For a symmetric A and columns P and S, (Z − S·Pᵀ)·A·(Z − P·Sᵀ) = Z·A·Z − U·Sᵀ − S·Uᵀ with U = Z·A·P − ½·S·PᵀAP.
 * The diagonal sums of the last two terms are cross-correlations. They are symmetric in the columns, so only the lower
 * triangle of PᵀAP is needed, and column c can be finished before column c + 1 is begun.
 */
final class CpuProjection implements Projection {
    /** Columns taken at a time, so that each pass over the others serves several. */
    private static final int PANEL = 4;

    private final Loops loops;
    private final FftPlans plans;
    private final Fourier fourier;
    private final double[] mask;
    private final double[] pairs;
    private final double[][] basis;
    private final double[][] dual;
    private final double[][] basisSpectra;
    private final double[][] dualSpectra;
    private final boolean orthogonal;
    private double[][] maskWeights = {};

    @SuppressWarnings("ReferenceEquality") // Passing the same array is how a caller says that it is orthonormal.
    CpuProjection(Loops loops, FftPlans plans, double[] mask, double[][] basis, double[][] dual) {
        this.loops = loops;
        this.plans = plans;
        this.mask = mask;
        this.basis = basis;
        this.dual = dual;
        fourier = plans.covering(mask.length);
        basisSpectra = Arrays.stream(basis).map(fourier::spectrum).toArray(double[][]::new);
        orthogonal = dual == basis;
        dualSpectra = orthogonal
                ? basisSpectra
                : Arrays.stream(dual).map(fourier::spectrum).toArray(double[][]::new);
        pairs = fourier.crossCorrelation(new double[][] {mask}, new double[][] {mask});
        for (int h = 0; h < pairs.length; h++) {
            pairs[h] = Math.rint(pairs[h]);
        }
    }

    @Override
    public double[][] waveletWeights(int levels) {
        int n = mask.length;
        var pyramid = new HaarPyramid(loops);
        double[][] columns = new double[levels][n];
        double[][] cospectra = new double[levels][];
        Arrays.setAll(cospectra, _ -> fourier.newCospectrum());
        double[] scratch = new double[n + (1 << levels)];
        for (int c = 0; c < basis.length; c++) {
            pyramid.filterProducts(basis[c], columns, scratch);
            int own = c;
            correct(columns, _ -> own, basis, dual);
            for (int level = 0; level < levels; level++) {
                fourier.addCospectrum(columns[level], dualSpectra[c], cospectra[level]);
            }
        }
        double[][] ofMask = maskWeights(levels);
        for (int level = 0; level < levels; level++) {
            double[] weights = columns[level];
            fourier.symmetricCorrelation(cospectra[level], weights);
            for (int h = 0; h < n; h++) {
                weights[h] *= -4;
            }
            weights[0] /= 2;
            for (int h = 0; h < ofMask[level].length; h++) {
                weights[h] += ofMask[level][h];
            }
        }
        return columns;
    }

    @Override
    public double[][] maskWeights(int levels) {
        if (maskWeights.length != levels) {
            maskWeights = new double[levels][];
            Arrays.setAll(maskWeights, level -> MaskWeights.of(plans, mask, pairs, level + 1));
        }
        return maskWeights;
    }

    @Override
    public double[] pairCounts() {
        return pairs;
    }

    @Override
    public Expectations expectations(double[] autocovariance, int levels) {
        int n = mask.length;
        double[] cospectrum = fourier.newCospectrum();
        var crossProducts = new WaveletCrossProducts(levels);
        // For white noise U is γ(0)/2 times the orthonormal basis, whose spectra are at hand.
        boolean white = isWhiteAndOrthogonal(autocovariance);
        double factor = white ? autocovariance[0] : 2;
        double[][] covariance = new double[basis.length][basis.length];
        if (white) {
            for (int c = 0; c < basis.length; c++) {
                loops.addCospectrum(basisSpectra[c], basisSpectra[c], cospectrum);
                crossProducts.add(basis[c], basis[c]);
                covariance[c][c] = autocovariance[0];
            }
        } else {
            double[] gains = fourier.gains(autocovariance);
            double[][] panel = new double[Math.min(PANEL, basis.length)][n];
            for (int first = 0; first < basis.length; first += PANEL) {
                int offset = first;
                double[][] columns = Arrays.copyOf(panel, Math.min(PANEL, basis.length - first));
                for (int i = 0; i < columns.length; i++) {
                    fourier.filter(dualSpectra[first + i], gains, columns[i]);
                }
                fillSymmetric(covariance, first, correct(columns, i -> offset + i, dual, basis), 1);
                for (int i = 0; i < columns.length; i++) {
                    fourier.addCospectrum(columns[i], basisSpectra[first + i], cospectrum);
                    crossProducts.add(columns[i], basis[first + i]);
                }
            }
        }
        double[] lags = new double[n];
        fourier.symmetricCorrelation(cospectrum, lags);
        double[] variances = crossProducts.total(lags);
        double[][] noise = {autocovariance};
        for (int level = 0; level < levels; level++) {
            double[][] weights = {maskWeights(levels)[level]};
            variances[level] = loops.innerProducts(weights, noise)[0][0] - factor * variances[level];
        }
        double perSample = 1.0 / n;
        for (int h = 0; h < n; h++) {
            lags[h] = (autocovariance[h] * pairs[h] - factor * lags[h]) * perSample;
        }
        return new Expectations(variances, lags, covariance);
    }

    private boolean isWhiteAndOrthogonal(double[] autocovariance) {
        for (int h = 1; h < autocovariance.length; h++) {
            if (autocovariance[h] != 0) {
                return false;
            }
        }
        return orthogonal;
    }

    /**
     * Turns each A·p[c] into its column of U, and returns its products with p[0] to p[c] at least.
     *
     * @param indexOf gives the c of each, which must not decrease
     */
    private double[][] correct(double[][] columns, IntUnaryOperator indexOf, double[][] p, double[][] s) {
        int count = indexOf.applyAsInt(columns.length - 1) + 1;
        double[][] products = loops.innerProducts(columns, Arrays.copyOf(p, count));
        double[][] triangle = new double[columns.length][count];
        for (int i = 0; i < columns.length; i++) {
            int c = indexOf.applyAsInt(i);
            System.arraycopy(products[i], 0, triangle[i], 0, c);
            triangle[i][c] = 0.5 * products[i][c];
        }
        loops.subtractCombinations(columns, triangle, Arrays.copyOf(s, count));
        for (double[] column : columns) {
            loops.multiply(column, mask, column);
        }
        return products;
    }

    /** From the rows of its lower triangle that begin at {@code first}. */
    private static void fillSymmetric(double[][] matrix, int first, double[][] rows, double factor) {
        for (int c = first; c < first + rows.length; c++) {
            for (int k = 0; k <= c; k++) {
                matrix[c][k] = factor * rows[c - first][k];
                matrix[k][c] = matrix[c][k];
            }
        }
    }

    /** By Parseval's identity, so that no inverse transform is needed. */
    @Override
    public double[][] coefficientCovariance(double[] autocovariance) {
        int p = dual.length;
        double[][] covariance = new double[p][p];
        if (isWhiteAndOrthogonal(autocovariance)) {
            for (int c = 0; c < p; c++) {
                covariance[c][c] = autocovariance[0];
            }
            return covariance;
        }
        double[] gains = fourier.gains(autocovariance);
        double[][] scaled = new double[Math.min(PANEL, p)][gains.length];
        for (int first = 0; first < p; first += PANEL) {
            int end = Math.min(p, first + PANEL);
            for (int c = first; c < end; c++) {
                loops.multiply(dualSpectra[c], gains, scaled[c - first]);
            }
            double[][] products =
                    loops.innerProducts(Arrays.copyOf(scaled, end - first), Arrays.copyOf(dualSpectra, end));
            fillSymmetric(covariance, first, products, 2.0 / gains.length);
        }
        return covariance;
    }

    @Override
    public void close() {
        // Everything is on the heap.
    }
}
