package io.driftline.internal.verification;

import io.driftline.internal.engine.StateSpaceModel;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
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

    /**
     * 2·tr(A<sub>j</sub> C A<sub>k</sub> C): the covariance of the wavelet variances of Gaussians with covariance C.
     */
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

    public static SimpleMatrix lowerToeplitz(double[] firstColumn) {
        SimpleMatrix matrix = toeplitz(firstColumn);
        return matrix.elementOp((int row, int column, double value) -> column > row ? 0 : value);
    }

    /** The rows of the identity at the indices. */
    public static SimpleMatrix picker(int n, int[] indices) {
        var picker = new SimpleMatrix(indices.length, n);
        for (int i = 0; i < indices.length; i++) {
            picker.set(i, indices[i], 1);
        }
        return picker;
    }

    /** The rows and columns at the indices. */
    public static SimpleMatrix block(SimpleMatrix matrix, int[] indices) {
        return new SimpleMatrix(indices.length, indices.length)
                .elementOp((int row, int column, double _) -> matrix.get(indices[row], indices[column]));
    }

    /** The lower factor. */
    public static SimpleMatrix cholesky(SimpleMatrix matrix) {
        var decomposition = DecompositionFactory_DDRM.chol(matrix.getNumRows(), true);
        if (!decomposition.decompose(matrix.getDDRM().copy())) {
            throw new IllegalArgumentException("not positive definite");
        }
        return SimpleMatrix.wrap(decomposition.getT(null));
    }

    public static double logDeterminant(SimpleMatrix positiveDefinite) {
        return 2 * cholesky(positiveDefinite).diag().elementLog().elementSum();
    }

    /** Of the observations, at as many epochs as there are formal variances. */
    public static SimpleMatrix covariance(StateSpaceModel model, double[] formalVariances) {
        int n = formalVariances.length;
        SimpleMatrix covariance = SimpleMatrix.diag(formalVariances)
                .scale(model.weightedVariance())
                .plus(model.whiteVariance(), SimpleMatrix.identity(n));
        if (model.states() == 0) {
            return covariance;
        }
        SimpleMatrix transition = SimpleMatrix.diag(model.poles());
        model.blocks()
                .forEach(block ->
                        transition.insertIntoThis(block.first(), block.first(), new SimpleMatrix(block.transition())));
        var ofStates = new SimpleMatrix(model.initial());
        for (int s = 0; s < n; s++) {
            SimpleMatrix withObservation = ofStates.mult(loading(model, s));
            for (int t = s; t < n; t++) {
                covariance.set(t, s, covariance.get(t, s) + loading(model, t).dot(withObservation));
                covariance.set(s, t, covariance.get(t, s));
                withObservation = transition.mult(withObservation);
            }
            ofStates =
                    transition.mult(ofStates).mult(transition.transpose()).plus(new SimpleMatrix(model.disturbance()));
        }
        return covariance;
    }

    private static SimpleMatrix loading(StateSpaceModel model, int epoch) {
        double[] loading = model.loading().clone();
        for (StateSpaceModel.Carrier carrier : model.carriers()) {
            for (int i = carrier.first(); i < carrier.first() + carrier.count(); i++) {
                loading[i] *= Math.cos(carrier.frequency() * epoch - carrier.lag());
            }
        }
        return columns(loading);
    }
}
