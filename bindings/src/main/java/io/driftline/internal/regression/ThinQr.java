package io.driftline.internal.regression;
import io.driftline.internal.numerics.Matrices;

import io.driftline.FitException;
import io.driftline.internal.engine.Backend;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;

/**
 * mask∘X = Q·R by Gram-Schmidt with reorthogonalisation. It is as accurate as Householder's method, runs on the
 * backend's tall-matrix kernels, and meets a dependent column where it can still say what that column depends on.
 *
 * @param basis the columns of Q, zero in the gaps
 * @param constantCoefficients the β with Xβ = 1, if the regressors span a constant
 */
public record ThinQr(double[][] basis, DMatrixRMaj inverseR, Optional<double[]> constantCoefficients) {
    /** A column with less than this share of its length outside the span of others is taken to lie in it. */
    private static final double DEPENDENT = 1e-10;

    static ThinQr of(Backend backend, Design design, double[] mask) {
        int p = design.names().size();
        double[][] basis = new double[p][];
        double[] lengths = new double[p];
        var r = new DMatrixRMaj(p, p);
        for (int c = 0; c < p; c++) {
            double[] column = design.column().apply(c);
            for (int t = 0; t < column.length; t++) {
                column[t] *= mask[t];
            }
            lengths[c] = norm(backend, column);
            double[] inside = orthogonalise(backend, Arrays.copyOf(basis, c), column);
            double outside = norm(backend, column);
            if (!(outside > DEPENDENT * lengths[c])) {
                throw collinear(design.names(), r, inside, lengths);
            }
            for (int k = 0; k < c; k++) {
                r.set(k, c, inside[k]);
            }
            r.set(c, c, outside);
            double scale = 1 / outside;
            for (int t = 0; t < column.length; t++) {
                column[t] *= scale;
            }
            basis[c] = column;
        }
        DMatrixRMaj inverse = CommonOps_DDRM.transpose(r, null);
        TriangularSolver_DDRM.invertLower(inverse.data, p);
        CommonOps_DDRM.transpose(inverse);

        double[] constant = mask.clone();
        double[] coordinates = orthogonalise(backend, basis, constant);
        boolean spanned = norm(backend, constant) < DEPENDENT * norm(backend, mask);
        return new ThinQr(basis, inverse, spanned ? Optional.of(Matrices.times(inverse, coordinates)) : Optional.empty());
    }

    /** Removes from {@code column} its part in the span of an orthonormal basis, and returns that part's coordinates. */
    static double[] orthogonalise(Backend backend, double[][] basis, double[] column) {
        double[][] target = {column};
        double[] total = new double[basis.length];
        for (int pass = 0; pass < 2; pass++) {
            double[][] products = backend.innerProducts(basis, target);
            double[][] coordinates = new double[1][basis.length];
            double removed = 0;
            for (int k = 0; k < basis.length; k++) {
                coordinates[0][k] = products[k][0];
                total[k] += products[k][0];
                removed += products[k][0] * products[k][0];
            }
            backend.subtractCombinations(target, coordinates, basis);
            // One pass leaves an error in proportion to what it removed.
            if (Math.sqrt(removed) < 10 * norm(backend, column)) {
                break;
            }
        }
        return total;
    }

    static double norm(Backend backend, double[] column) {
        double[][] matrix = {column};
        return Math.sqrt(backend.innerProducts(matrix, matrix)[0][0]);
    }

    private static FitException collinear(List<String> names, DMatrixRMaj r, double[] inside, double[] lengths) {
        int c = inside.length;
        double[] shares = inside.clone();
        TriangularSolver_DDRM.solveU(r.data, 0, r.numCols, c, shares, 0, 1, 1);
        List<String> involved = new ArrayList<>();
        for (int k = 0; k < c; k++) {
            if (Math.abs(shares[k]) * lengths[k] > 1e-6 * lengths[c]) {
                involved.add(names.get(k));
            }
        }
        return new FitException(
                involved.isEmpty()
                        ? "the regressor " + names.get(c) + " is zero at every observed epoch"
                        : "collinear regressors: at the observed epochs " + names.get(c) + " is a combination of "
                                + String.join(", ", involved) + "; leave one of them out");
    }

    /** The coefficients of X from those of Q. */
    public double[] coefficients(double[] coordinates) {
        return Matrices.times(inverseR, coordinates);
    }

    /**
     * The covariance of the coefficients of X, given that of the coefficients of Q.
     *
     * @param level the variance of a random constant in the noise that the given covariance leaves out
     */
    public DMatrixRMaj covariance(double[][] ofCoordinates, double level) {
        DMatrixRMaj covariance = Matrices.sandwich(inverseR, new DMatrixRMaj(ofCoordinates));
        if (level != 0) {
            var constant = new DMatrixRMaj(constantCoefficients.orElseThrow());
            CommonOps_DDRM.multAddTransB(level, constant, constant, covariance);
        }
        return covariance;
    }

}
