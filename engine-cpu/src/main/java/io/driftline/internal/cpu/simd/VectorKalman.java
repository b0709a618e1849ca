package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.driftline.internal.cpu.KalmanState;
import jdk.incubator.vector.DoubleVector;

/**
 * The Kalman recursion with states and columns across the lanes: one read and one write of the state for each epoch.
 */
final class VectorKalman {
    /** Four vectors keep four sums in flight, and fit the registers with their four forecasts. */
    static final int PANEL = 4 * COUNT;

    private VectorKalman() {}

    static double step(
            KalmanState state,
            double[] gains,
            double[] row,
            int at,
            double factor,
            double[] loading,
            double[] next,
            int nextAt) {
        double total = 0;
        for (int lane = 0; lane < state.width(); lane += PANEL) {
            if (lane < state.rows()) {
                total += anyPanel(state, lane, gains, row, at, factor, loading, next, nextAt);
            } else {
                dataPanel(state, lane, gains, row, at, factor, loading, next, nextAt);
            }
        }
        return total;
    }

    private static double anyPanel(
            KalmanState state,
            int lane,
            double[] gains,
            double[] row,
            int at,
            double factor,
            double[] loading,
            double[] next,
            int nextAt) {
        double[] values = state.values();
        double[] decay = state.decay();
        double[] drive = state.drive();
        int rows = state.rows();
        int base = lane * rows;
        var u0 = fromArray(SPECIES, row, at + lane).mul(-factor);
        var u1 = fromArray(SPECIES, row, at + lane + COUNT).mul(-factor);
        var u2 = fromArray(SPECIES, row, at + lane + 2 * COUNT).mul(-factor);
        var u3 = fromArray(SPECIES, row, at + lane + 3 * COUNT).mul(-factor);
        var s0 = fromArray(SPECIES, next, nextAt + lane);
        var s1 = fromArray(SPECIES, next, nextAt + lane + COUNT);
        var s2 = fromArray(SPECIES, next, nextAt + lane + 2 * COUNT);
        var s3 = fromArray(SPECIES, next, nextAt + lane + 3 * COUNT);
        for (int i = 0; i < rows; i++) {
            int p = base + i * PANEL;
            var gain = broadcast(SPECIES, gains[at + i]);
            var weight = broadcast(SPECIES, loading[i]);
            var m0 = fromArray(SPECIES, values, p);
            var a0 = fromArray(SPECIES, decay, p);
            var q0 = fromArray(SPECIES, drive, p);
            m0 = FUSED
                    ? gain.fma(u0, m0).fma(a0, q0)
                    : gain.mul(u0).add(m0).mul(a0).add(q0);
            m0.intoArray(values, p);
            s0 = FUSED ? weight.fma(m0, s0) : weight.mul(m0).add(s0);
            var m1 = fromArray(SPECIES, values, p + COUNT);
            var a1 = fromArray(SPECIES, decay, p + COUNT);
            var q1 = fromArray(SPECIES, drive, p + COUNT);
            m1 = FUSED
                    ? gain.fma(u1, m1).fma(a1, q1)
                    : gain.mul(u1).add(m1).mul(a1).add(q1);
            m1.intoArray(values, p + COUNT);
            s1 = FUSED ? weight.fma(m1, s1) : weight.mul(m1).add(s1);
            var m2 = fromArray(SPECIES, values, p + 2 * COUNT);
            var a2 = fromArray(SPECIES, decay, p + 2 * COUNT);
            var q2 = fromArray(SPECIES, drive, p + 2 * COUNT);
            m2 = FUSED
                    ? gain.fma(u2, m2).fma(a2, q2)
                    : gain.mul(u2).add(m2).mul(a2).add(q2);
            m2.intoArray(values, p + 2 * COUNT);
            s2 = FUSED ? weight.fma(m2, s2) : weight.mul(m2).add(s2);
            var m3 = fromArray(SPECIES, values, p + 3 * COUNT);
            var a3 = fromArray(SPECIES, decay, p + 3 * COUNT);
            var q3 = fromArray(SPECIES, drive, p + 3 * COUNT);
            m3 = FUSED
                    ? gain.fma(u3, m3).fma(a3, q3)
                    : gain.mul(u3).add(m3).mul(a3).add(q3);
            m3.intoArray(values, p + 3 * COUNT);
            s3 = FUSED ? weight.fma(m3, s3) : weight.mul(m3).add(s3);
        }
        s0.intoArray(next, nextAt + lane);
        s1.intoArray(next, nextAt + lane + COUNT);
        s2.intoArray(next, nextAt + lane + 2 * COUNT);
        s3.intoArray(next, nextAt + lane + 3 * COUNT);
        var head = s0.mul(fromArray(SPECIES, loading, lane)).add(s1.mul(fromArray(SPECIES, loading, lane + COUNT)));
        var tail = s2.mul(fromArray(SPECIES, loading, lane + 2 * COUNT))
                .add(s3.mul(fromArray(SPECIES, loading, lane + 3 * COUNT)));
        head.add(tail).intoArray(state.scratch(), 0);
        return Lanes.sum(state.scratch(), 0);
    }

    /** Lanes beyond the covariance have no drive, and one decay for each row: a third of the loads. */
    private static void dataPanel(
            KalmanState state,
            int lane,
            double[] gains,
            double[] row,
            int at,
            double factor,
            double[] loading,
            double[] next,
            int nextAt) {
        double[] values = state.values();
        double[] decay = state.decay();
        int rows = state.rows();
        int base = lane * rows;
        var u0 = fromArray(SPECIES, row, at + lane).mul(-factor);
        var u1 = fromArray(SPECIES, row, at + lane + COUNT).mul(-factor);
        var u2 = fromArray(SPECIES, row, at + lane + 2 * COUNT).mul(-factor);
        var u3 = fromArray(SPECIES, row, at + lane + 3 * COUNT).mul(-factor);
        var s0 = fromArray(SPECIES, next, nextAt + lane);
        var s1 = fromArray(SPECIES, next, nextAt + lane + COUNT);
        var s2 = fromArray(SPECIES, next, nextAt + lane + 2 * COUNT);
        var s3 = fromArray(SPECIES, next, nextAt + lane + 3 * COUNT);
        for (int i = 0; i < rows; i++) {
            int p = base + i * PANEL;
            var gain = broadcast(SPECIES, gains[at + i]);
            var weight = broadcast(SPECIES, loading[i]);
            var pole = broadcast(SPECIES, decay[p]);
            var m0 = fromArray(SPECIES, values, p);
            m0 = FUSED ? gain.fma(u0, m0).mul(pole) : gain.mul(u0).add(m0).mul(pole);
            m0.intoArray(values, p);
            s0 = FUSED ? weight.fma(m0, s0) : weight.mul(m0).add(s0);
            var m1 = fromArray(SPECIES, values, p + COUNT);
            m1 = FUSED ? gain.fma(u1, m1).mul(pole) : gain.mul(u1).add(m1).mul(pole);
            m1.intoArray(values, p + COUNT);
            s1 = FUSED ? weight.fma(m1, s1) : weight.mul(m1).add(s1);
            var m2 = fromArray(SPECIES, values, p + 2 * COUNT);
            m2 = FUSED ? gain.fma(u2, m2).mul(pole) : gain.mul(u2).add(m2).mul(pole);
            m2.intoArray(values, p + 2 * COUNT);
            s2 = FUSED ? weight.fma(m2, s2) : weight.mul(m2).add(s2);
            var m3 = fromArray(SPECIES, values, p + 3 * COUNT);
            m3 = FUSED ? gain.fma(u3, m3).mul(pole) : gain.mul(u3).add(m3).mul(pole);
            m3.intoArray(values, p + 3 * COUNT);
            s3 = FUSED ? weight.fma(m3, s3) : weight.mul(m3).add(s3);
        }
        s0.intoArray(next, nextAt + lane);
        s1.intoArray(next, nextAt + lane + COUNT);
        s2.intoArray(next, nextAt + lane + 2 * COUNT);
        s3.intoArray(next, nextAt + lane + 3 * COUNT);
    }

    /** Four rows of the sum at a time, up to the diagonal; the rest by symmetry. */
    static void addOuterProducts(double[] rows, int from, int stride, int count, double[] weights, double[][] sum) {
        int size = sum.length;
        double[] tile = new double[4 * COUNT];
        for (int i = 0; i < size; i += 4) {
            for (int k = 0; k < Math.min(i + 4, size); k += COUNT) {
                outerTile(rows, from + i, from + k, stride, count, weights, tile);
                for (int r = i; r < Math.min(i + 4, size); r++) {
                    for (int c = k; c < Math.min(k + COUNT, r + 1); c++) {
                        sum[r][c] += tile[(r - i) * COUNT + c - k];
                        sum[c][r] = sum[r][c];
                    }
                }
            }
        }
    }

    private static void outerTile(double[] rows, int i, int k, int stride, int count, double[] weights, double[] tile) {
        var s0 = DoubleVector.zero(SPECIES);
        var s1 = s0;
        var s2 = s0;
        var s3 = s0;
        for (int t = 0; t < count; t++) {
            int at = t * stride + i;
            var y = fromArray(SPECIES, rows, t * stride + k).mul(weights[t]);
            var x0 = broadcast(SPECIES, rows[at]);
            s0 = FUSED ? x0.fma(y, s0) : x0.mul(y).add(s0);
            var x1 = broadcast(SPECIES, rows[at + 1]);
            s1 = FUSED ? x1.fma(y, s1) : x1.mul(y).add(s1);
            var x2 = broadcast(SPECIES, rows[at + 2]);
            s2 = FUSED ? x2.fma(y, s2) : x2.mul(y).add(s2);
            var x3 = broadcast(SPECIES, rows[at + 3]);
            s3 = FUSED ? x3.fma(y, s3) : x3.mul(y).add(s3);
        }
        s0.intoArray(tile, 0);
        s1.intoArray(tile, COUNT);
        s2.intoArray(tile, 2 * COUNT);
        s3.intoArray(tile, 3 * COUNT);
    }
}
