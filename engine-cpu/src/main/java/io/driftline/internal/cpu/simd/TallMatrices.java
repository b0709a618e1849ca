package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static io.driftline.internal.cpu.simd.Lanes.mulAdd;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Products of matrices with long columns, in register tiles of four columns by two. A tile that hangs over the edge
 * repeats the last column, so one kernel serves every shape.
 */
final class TallMatrices {
    /** Rows taken at a time, so that a few dozen columns stay in the second-level cache between tiles. */
    private static final int ROWS = 1024;

    private TallMatrices() {}

    static double[][] innerProducts(double[][] left, double[][] right) {
        double[][] products = new double[left.length][right.length];
        int n = left.length == 0 ? 0 : left[0].length;
        int vectorRows = SPECIES.loopBound(n);
        double[] tile = new double[8 * COUNT];
        for (int from = 0; from < vectorRows; from += ROWS) {
            for (int i = 0; i < left.length; i += 4) {
                for (int k = 0; k < right.length; k += 2) {
                    productTile(left, i, right, k, from, Math.min(vectorRows, from + ROWS), tile);
                    addTile(tile, products, i, k);
                }
            }
        }
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                for (int t = vectorRows; t < n; t++) {
                    products[i][k] += left[i][t] * right[k][t];
                }
            }
        }
        return products;
    }

    private static void addTile(double[] tile, double[][] products, int firstRow, int firstColumn) {
        for (int i = firstRow; i < Math.min(firstRow + 4, products.length); i++) {
            for (int k = firstColumn; k < Math.min(firstColumn + 2, products[i].length); k++) {
                products[i][k] += Lanes.sum(tile, (2 * (i - firstRow) + k - firstColumn) * COUNT);
            }
        }
    }

    private static void productTile(double[][] left, int i, double[][] right, int k, int from, int to, double[] tile) {
        double[] a0 = left[i];
        double[] a1 = column(left, i + 1);
        double[] a2 = column(left, i + 2);
        double[] a3 = column(left, i + 3);
        double[] b0 = right[k];
        double[] b1 = column(right, k + 1);
        var s00 = DoubleVector.zero(SPECIES);
        var s01 = s00;
        var s10 = s00;
        var s11 = s00;
        var s20 = s00;
        var s21 = s00;
        var s30 = s00;
        var s31 = s00;
        for (int t = from; t < to; t += COUNT) {
            var y0 = fromArray(SPECIES, b0, t);
            var y1 = fromArray(SPECIES, b1, t);
            var x0 = fromArray(SPECIES, a0, t);
            s00 = mulAdd(x0, y0, s00);
            s01 = mulAdd(x0, y1, s01);
            var x1 = fromArray(SPECIES, a1, t);
            s10 = mulAdd(x1, y0, s10);
            s11 = mulAdd(x1, y1, s11);
            var x2 = fromArray(SPECIES, a2, t);
            s20 = mulAdd(x2, y0, s20);
            s21 = mulAdd(x2, y1, s21);
            var x3 = fromArray(SPECIES, a3, t);
            s30 = mulAdd(x3, y0, s30);
            s31 = mulAdd(x3, y1, s31);
        }
        s00.intoArray(tile, 0);
        s01.intoArray(tile, COUNT);
        s10.intoArray(tile, 2 * COUNT);
        s11.intoArray(tile, 3 * COUNT);
        s20.intoArray(tile, 4 * COUNT);
        s21.intoArray(tile, 5 * COUNT);
        s30.intoArray(tile, 6 * COUNT);
        s31.intoArray(tile, 7 * COUNT);
    }

    static void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources) {
        int n = targets.length == 0 ? 0 : targets[0].length;
        int vectorRows = SPECIES.loopBound(n);
        double[] tile = new double[8];
        for (int from = 0; from < vectorRows; from += ROWS) {
            for (int i = 0; i < targets.length; i += 2) {
                for (int k = 0; k < sources.length; k += 4) {
                    Arrays.fill(tile, 0);
                    for (int c = 0; c < 4 && k + c < sources.length; c++) {
                        tile[c] = -coefficients[i][k + c];
                        tile[4 + c] = -coefficients[Math.min(i + 1, targets.length - 1)][k + c];
                    }
                    updateTile(targets, i, sources, k, from, Math.min(vectorRows, from + ROWS), tile);
                }
            }
        }
        for (int i = 0; i < targets.length; i++) {
            for (int k = 0; k < sources.length; k++) {
                for (int t = vectorRows; t < n; t++) {
                    targets[i][t] -= coefficients[i][k] * sources[k][t];
                }
            }
        }
    }

    private static void updateTile(
            double[][] targets, int i, double[][] sources, int k, int from, int to, double[] tile) {
        double[] y0 = targets[i];
        double[] y1 = column(targets, i + 1);
        double[] a0 = sources[k];
        double[] a1 = column(sources, k + 1);
        double[] a2 = column(sources, k + 2);
        double[] a3 = column(sources, k + 3);
        var c00 = broadcast(SPECIES, tile[0]);
        var c01 = broadcast(SPECIES, tile[1]);
        var c02 = broadcast(SPECIES, tile[2]);
        var c03 = broadcast(SPECIES, tile[3]);
        var c10 = broadcast(SPECIES, tile[4]);
        var c11 = broadcast(SPECIES, tile[5]);
        var c12 = broadcast(SPECIES, tile[6]);
        var c13 = broadcast(SPECIES, tile[7]);
        for (int t = from; t < to; t += COUNT) {
            var x0 = fromArray(SPECIES, a0, t);
            var x1 = fromArray(SPECIES, a1, t);
            var x2 = fromArray(SPECIES, a2, t);
            var x3 = fromArray(SPECIES, a3, t);
            // Both loads precede both stores, because y1 may repeat y0.
            var sum0 = mulAdd(c01, x1, mulAdd(c00, x0, fromArray(SPECIES, y0, t)));
            var sum1 = mulAdd(c11, x1, mulAdd(c10, x0, fromArray(SPECIES, y1, t)));
            mulAdd(c03, x3, mulAdd(c02, x2, sum0)).intoArray(y0, t);
            mulAdd(c13, x3, mulAdd(c12, x2, sum1)).intoArray(y1, t);
        }
    }

    private static double[] column(double[][] matrix, int index) {
        return matrix[Math.min(index, matrix.length - 1)];
    }
}
