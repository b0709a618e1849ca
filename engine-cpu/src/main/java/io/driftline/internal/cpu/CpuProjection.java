package io.driftline.internal.cpu;

import io.driftline.internal.engine.Projection;
import java.util.Arrays;

/**
 * Sums along the diagonals of projected matrices, without forming them.
 *
 * <p>For a symmetric A and columns P and S, (Z − S·Pᵀ)·A·(Z − P·Sᵀ) = Z·A·Z − U·Sᵀ − S·Uᵀ with U = Z·A·P − ½·S·PᵀAP. The
 * diagonal sums of the last two terms are cross-correlations. They are symmetric in the columns, so only the lower
 * triangle of PᵀAP is needed, and column c can be finished before column c + 1 is begun.
 */
final class CpuProjection implements Projection {
    /** Spectra scaled at a time: the height of a tile of the inner products. */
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

    CpuProjection(Loops loops, FftPlans plans, double[] mask, double[][] basis, double[][] dual) {
        this.loops = loops;
        this.plans = plans;
        this.mask = mask;
        this.basis = basis;
        this.dual = dual;
        fourier = plans.covering(mask.length);
        basisSpectra = Arrays.stream(basis).map(fourier::spectrum).toArray(double[][]::new);
        dualSpectra = dual == basis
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
            addCorrections(columns, c, basis, dual, dualSpectra[c], cospectra);
        }
        for (int level = 0; level < levels; level++) {
            double[] weights = columns[level];
            fourier.symmetricCorrelation(cospectra[level], weights);
            for (int h = 0; h < n; h++) {
                weights[h] *= -2;
            }
            MaskWeights.add(plans, mask, pairs, level + 1, weights);
            for (int h = 1; h < n; h++) {
                weights[h] *= 2;
            }
        }
        return columns;
    }

    @Override
    public double[] residualAutocovariance(double[] autocovariance) {
        int n = mask.length;
        double[] gains = fourier.gains(autocovariance);
        double[][] cospectrum = {fourier.newCospectrum()};
        for (int c = 0; c < basis.length; c++) {
            double[][] column = {fourier.filtered(dualSpectra[c], gains, n)};
            addCorrections(column, c, dual, basis, basisSpectra[c], cospectrum);
        }
        double[] expected = new double[n];
        fourier.symmetricCorrelation(cospectrum[0], expected);
        for (int h = 0; h < n; h++) {
            expected[h] = (autocovariance[h] * pairs[h] - 2 * expected[h]) / n;
        }
        return expected;
    }

    /** Turns each A·p[c] in {@code columns} into its column of U, and adds its cospectrum with s[c] to its sum. */
    private void addCorrections(
            double[][] columns, int c, double[][] p, double[][] s, double[] spectrumOfS, double[][] sums) {
        double[][] triangleRow = loops.innerProducts(columns, Arrays.copyOf(p, c + 1));
        for (double[] row : triangleRow) {
            row[c] *= 0.5;
        }
        loops.subtractCombinations(columns, triangleRow, Arrays.copyOf(s, c + 1));
        for (int i = 0; i < columns.length; i++) {
            loops.multiply(columns[i], mask, columns[i]);
            fourier.addCospectrum(columns[i], spectrumOfS, sums[i]);
        }
    }

    /** By Parseval's identity, so that no inverse transform is needed. */
    @Override
    public double[][] coefficientCovariance(double[] autocovariance) {
        int p = dual.length;
        double[] gains = fourier.gains(autocovariance);
        double[][] scaled = new double[Math.min(PANEL, p)][gains.length];
        double[][] covariance = new double[p][p];
        for (int first = 0; first < p; first += PANEL) {
            int end = Math.min(p, first + PANEL);
            for (int c = first; c < end; c++) {
                loops.multiply(dualSpectra[c], gains, scaled[c - first]);
            }
            double[][] products =
                    loops.innerProducts(Arrays.copyOf(scaled, end - first), Arrays.copyOf(dualSpectra, end));
            for (int c = first; c < end; c++) {
                for (int k = 0; k <= c; k++) {
                    covariance[c][k] = 2 * products[c - first][k] / gains.length;
                    covariance[k][c] = covariance[c][k];
                }
            }
        }
        return covariance;
    }

    @Override
    public void close() {
        // Everything is on the heap.
    }
}
