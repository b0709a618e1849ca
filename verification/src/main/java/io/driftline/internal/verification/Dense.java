package io.driftline.internal.verification;

import org.ejml.simple.SimpleMatrix;

/** The backend operations by their definitions, with n×n matrices. */
public final class Dense {
    private Dense() {}

    public static SimpleMatrix columns(double[]... columns) {
        return new SimpleMatrix(columns).transpose();
    }

    public static SimpleMatrix toeplitz(double[] firstColumn) {
        int n = firstColumn.length;
        var matrix = new SimpleMatrix(n, n);
        for (int s = 0; s < n; s++) {
            for (int t = 0; t < n; t++) {
                matrix.set(s, t, firstColumn[Math.abs(s - t)]);
            }
        }
        return matrix;
    }

    /** The Haar MODWT matrix of a level, without the rows that would cross an end. */
    public static SimpleMatrix haar(int n, int level) {
        int taps = 1 << level;
        var matrix = new SimpleMatrix(n - taps + 1, n);
        for (int row = 0; row < matrix.getNumRows(); row++) {
            for (int k = 0; k < taps; k++) {
                matrix.set(row, row + k, (k < taps / 2 ? -1.0 : 1.0) / taps);
            }
        }
        return matrix;
    }

    /** The matrix A with wavelet variance xᵀAx. */
    public static SimpleMatrix waveletForm(int n, int level) {
        SimpleMatrix haar = haar(n, level);
        return haar.transpose().mult(haar).divide(haar.getNumRows());
    }

    public static SimpleMatrix residualMaker(double[] mask, double[][] basis, double[][] dual) {
        return SimpleMatrix.diag(mask).minus(columns(basis).mult(columns(dual).transpose()));
    }

    /** Σ<sub>s</sub> matrix[s][s + h] for each h. */
    public static double[] diagonalSums(SimpleMatrix matrix) {
        double[] sums = new double[matrix.getNumRows()];
        for (int s = 0; s < sums.length; s++) {
            for (int h = 0; s + h < sums.length; h++) {
                sums[h] += matrix.get(s, s + h);
            }
        }
        return sums;
    }

    /** 2·tr(A<sub>j</sub> C A<sub>k</sub> C): the covariance of the wavelet variances of Gaussians with covariance C. */
    public static double[][] waveletVarianceCovariance(SimpleMatrix covariance, int levels) {
        var products = new SimpleMatrix[levels];
        for (int j = 0; j < levels; j++) {
            products[j] = waveletForm(covariance.getNumRows(), j + 1).mult(covariance);
        }
        double[][] result = new double[levels][levels];
        for (int j = 0; j < levels; j++) {
            for (int k = 0; k < levels; k++) {
                result[j][k] =
                        2 * products[j].elementMult(products[k].transpose()).elementSum();
            }
        }
        return result;
    }
}
