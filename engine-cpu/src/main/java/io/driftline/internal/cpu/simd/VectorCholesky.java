package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;

/** Cholesky's method by rows, with the inner products of two rows by two in registers. */
final class VectorCholesky {
    /** Rows finished together, so that each earlier row is fetched from memory once for them all. */
    private static final int BAND = 16;

    private VectorCholesky() {}

    static boolean factor(double[][] lower) {
        double[] tile = new double[4 * COUNT];
        for (int first = 0; first < lower.length; first += BAND) {
            int end = Math.min(first + BAND, lower.length);
            // Zeros at the start of a row stay zero, so a banded matrix costs only its band.
            int from = first;
            for (int i = first; i < end; i++) {
                for (int k = 0; k < from; k++) {
                    from = lower[i][k] != 0 ? SPECIES.loopBound(k) : from;
                }
            }
            for (int k = from; k < end; k += 2) {
                int vectorPart = SPECIES.loopBound(k);
                for (int i = Math.max(first, k); i < end; i += 2) {
                    TallMatrices.productTile(lower, i, lower, k, from, vectorPart, tile);
                    if (!finishTile(lower, i, k, vectorPart, tile)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean finishTile(double[][] lower, int firstRow, int firstColumn, int done, double[] tile) {
        for (int i = firstRow; i < Math.min(firstRow + 2, lower.length); i++) {
            double[] row = lower[i];
            for (int k = firstColumn; k < firstColumn + 2 && k <= i; k++) {
                double[] pivotRow = lower[k];
                double rest = row[k] - Lanes.sum(tile, (2 * (i - firstRow) + k - firstColumn) * COUNT);
                for (int t = done; t < k; t++) {
                    rest -= row[t] * pivotRow[t];
                }
                if (k == i && !(rest > 0)) {
                    return false;
                }
                row[k] = k == i ? Math.sqrt(rest) : rest / pivotRow[k];
            }
        }
        return true;
    }
}
