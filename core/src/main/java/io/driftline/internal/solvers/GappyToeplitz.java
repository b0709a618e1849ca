package io.driftline.internal.solvers;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Predictor;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.solvers.ToeplitzSolver.Solved;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves with a Toeplitz matrix C whose rows and columns at the gaps are struck out; nothing unless positive definite.
 */
final class GappyToeplitz {
    private GappyToeplitz() {}

    /**
     * With F the unit vectors of the gaps and M = FᵀC⁻¹F, the determinant is |C|·|M| and the inverse is
     * C⁻¹ − C⁻¹F·M⁻¹·FᵀC⁻¹ (Bos and others 2013, eqs. 7 and 8).
     */
    static Optional<Solved> byCorrection(Backend backend, double[] lags, int[] gaps, double[][] columns) {
        return backend.levinson(lags).flatMap(predictor -> corrected(backend, predictor, gaps, columns));
    }

    private static Optional<Solved> corrected(Backend backend, Predictor predictor, int[] gaps, double[][] columns) {
        double[][] products = backend.inverseProducts(predictor, columns);
        if (gaps.length == 0) {
            return Optional.of(new Solved(products, predictor.logDeterminant()));
        }
        return solveAt(backend, backend.inverseBlock(predictor, gaps), gaps, products)
                .map(fill -> {
                    double[][] corrections = backend.inverseProducts(predictor, fill.products());
                    for (int c = 0; c < products.length; c++) {
                        Matrices.add(products[c], -1, corrections[c]);
                        for (int gap : gaps) {
                            products[c][gap] = 0;
                        }
                    }
                    return new Solved(products, predictor.logDeterminant() + fill.logDeterminant());
                });
    }

    static Optional<Solved> directly(Backend backend, double[] lags, int[] observed, double[][] columns) {
        double[][] lower = new double[observed.length][];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = new double[i + 1];
            for (int k = 0; k <= i; k++) {
                lower[i][k] = lags[observed[i] - observed[k]];
            }
        }
        return solveAt(backend, lower, observed, columns);
    }

    /** Solves with a dense matrix on the entries of each column at the indices; the other entries become zero. */
    private static Optional<Solved> solveAt(Backend backend, double[][] lower, int[] indices, double[][] columns) {
        if (!backend.cholesky(lower)) {
            return Optional.empty();
        }
        double logDeterminant = 0;
        double[][] x = new double[columns.length][indices.length];
        int[] starts =
                Arrays.stream(lower).mapToInt(GappyToeplitz::leadingZeros).toArray();
        for (int i = 0; i < indices.length; i++) {
            logDeterminant += 2 * Math.log(lower[i][i]);
            double[] known = products(backend, lower[i], starts[i], x);
            for (int c = 0; c < x.length; c++) {
                x[c][i] = (columns[c][indices[i]] - known[c]) / lower[i][i];
            }
        }
        double[][] solution = new double[columns.length][columns[0].length];
        for (int i = indices.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            for (int c = 0; c < x.length; c++) {
                double[] rest = x[c];
                double value = rest[i] / row[i];
                solution[c][indices[i]] = value;
                for (int k = starts[i]; k < i; k++) {
                    rest[k] -= value * row[k];
                }
            }
        }
        return Optional.of(new Solved(solution, logDeterminant));
    }

    private static int leadingZeros(double[] row) {
        int count = 0;
        while (row[count] == 0) {
            count++;
        }
        return count;
    }

    /** Under short memory most of a row is zeros, which are not worth a kernel's time. */
    private static double[] products(Backend backend, double[] row, int start, double[][] columns) {
        if (4 * start < 3 * row.length) {
            return backend.innerProducts(new double[][] {row}, columns)[0];
        }
        double[] products = new double[columns.length];
        for (int k = start; k < row.length; k++) {
            for (int c = 0; c < columns.length; c++) {
                products[c] += row[k] * columns[c][k];
            }
        }
        return products;
    }
}
