package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.driftline.internal.cpu.Panels;
import jdk.incubator.vector.DoubleVector;

/** The Kalman recursion with states and columns across the lanes, and four epochs in the registers. */
final class VectorKalman {
    /** Two vectors for each of four epochs keep both multiply-add units busy, and leave registers for the operands. */
    static final int PANEL = 2 * COUNT;

    private VectorKalman() {}

    static void combineRows(double[][] weights, double[] panel, int from, int count, double[][] out, int at) {
        double[] weights0 = weights[0];
        double[] weights1 = weights[1];
        double[] weights2 = weights[2];
        double[] weights3 = weights[3];
        var low0 = DoubleVector.zero(SPECIES);
        var high0 = low0;
        var low1 = low0;
        var high1 = low0;
        var low2 = low0;
        var high2 = low0;
        var low3 = low0;
        var high3 = low0;
        for (int i = 0; i < count; i++) {
            var low = fromArray(SPECIES, panel, from + i * PANEL);
            var high = fromArray(SPECIES, panel, from + i * PANEL + COUNT);
            var w0 = broadcast(SPECIES, weights0[i]);
            low0 = FUSED ? w0.fma(low, low0) : w0.mul(low).add(low0);
            high0 = FUSED ? w0.fma(high, high0) : w0.mul(high).add(high0);
            var w1 = broadcast(SPECIES, weights1[i]);
            low1 = FUSED ? w1.fma(low, low1) : w1.mul(low).add(low1);
            high1 = FUSED ? w1.fma(high, high1) : w1.mul(high).add(high1);
            var w2 = broadcast(SPECIES, weights2[i]);
            low2 = FUSED ? w2.fma(low, low2) : w2.mul(low).add(low2);
            high2 = FUSED ? w2.fma(high, high2) : w2.mul(high).add(high2);
            var w3 = broadcast(SPECIES, weights3[i]);
            low3 = FUSED ? w3.fma(low, low3) : w3.mul(low).add(low3);
            high3 = FUSED ? w3.fma(high, high3) : w3.mul(high).add(high3);
        }
        low0.intoArray(out[0], at);
        high0.intoArray(out[0], at + COUNT);
        low1.intoArray(out[1], at);
        high1.intoArray(out[1], at + COUNT);
        low2.intoArray(out[2], at);
        high2.intoArray(out[2], at + COUNT);
        low3.intoArray(out[3], at);
        high3.intoArray(out[3], at + COUNT);
    }

    static void eliminate(double[][] rows, double[] scales, double[][] terms, double[] multipliers) {
        var l10 = broadcast(SPECIES, -multipliers[4]);
        var l20 = broadcast(SPECIES, -multipliers[8]);
        var l21 = broadcast(SPECIES, -multipliers[9]);
        var l30 = broadcast(SPECIES, -multipliers[12]);
        var l31 = broadcast(SPECIES, -multipliers[13]);
        var l32 = broadcast(SPECIES, -multipliers[14]);
        for (int j = 0; j < scales.length; j += COUNT) {
            var scale = fromArray(SPECIES, scales, j);
            var u0 = fromArray(SPECIES, rows[0], j).mul(scale).add(fromArray(SPECIES, terms[0], j));
            u0.intoArray(rows[0], j);
            var u1 = fromArray(SPECIES, rows[1], j).mul(scale).add(fromArray(SPECIES, terms[1], j));
            u1 = FUSED ? l10.fma(u0, u1) : l10.mul(u0).add(u1);
            u1.intoArray(rows[1], j);
            var u2 = fromArray(SPECIES, rows[2], j).mul(scale).add(fromArray(SPECIES, terms[2], j));
            u2 = FUSED ? l20.fma(u0, u2) : l20.mul(u0).add(u2);
            u2 = FUSED ? l21.fma(u1, u2) : l21.mul(u1).add(u2);
            u2.intoArray(rows[2], j);
            var u3 = fromArray(SPECIES, rows[3], j).mul(scale).add(fromArray(SPECIES, terms[3], j));
            u3 = FUSED ? l30.fma(u0, u3) : l30.mul(u0).add(u3);
            u3 = FUSED ? l31.fma(u1, u3) : l31.mul(u1).add(u3);
            u3 = FUSED ? l32.fma(u2, u3) : l32.mul(u2).add(u3);
            u3.intoArray(rows[3], j);
        }
    }

    static void updateRows(Panels matrix, int lane, int count, double[][] left, double[] factors, double[][] right) {
        double[] values = matrix.values();
        double[] decay = matrix.decay();
        double[] drive = matrix.drive();
        int base = lane * matrix.rows();
        double[] left0 = left[0];
        double[] left1 = left[1];
        double[] left2 = left[2];
        double[] left3 = left[3];
        var low0 = fromArray(SPECIES, right[0], lane).mul(-factors[0]);
        var high0 = fromArray(SPECIES, right[0], lane + COUNT).mul(-factors[0]);
        var low1 = fromArray(SPECIES, right[1], lane).mul(-factors[1]);
        var high1 = fromArray(SPECIES, right[1], lane + COUNT).mul(-factors[1]);
        var low2 = fromArray(SPECIES, right[2], lane).mul(-factors[2]);
        var high2 = fromArray(SPECIES, right[2], lane + COUNT).mul(-factors[2]);
        var low3 = fromArray(SPECIES, right[3], lane).mul(-factors[3]);
        var high3 = fromArray(SPECIES, right[3], lane + COUNT).mul(-factors[3]);
        for (int i = 0; i < count; i++) {
            int p = base + i * PANEL;
            var low = fromArray(SPECIES, values, p).mul(fromArray(SPECIES, decay, p));
            var high = fromArray(SPECIES, values, p + COUNT).mul(fromArray(SPECIES, decay, p + COUNT));
            var w0 = broadcast(SPECIES, left0[i]);
            low = FUSED ? w0.fma(low0, low) : w0.mul(low0).add(low);
            high = FUSED ? w0.fma(high0, high) : w0.mul(high0).add(high);
            var w1 = broadcast(SPECIES, left1[i]);
            low = FUSED ? w1.fma(low1, low) : w1.mul(low1).add(low);
            high = FUSED ? w1.fma(high1, high) : w1.mul(high1).add(high);
            var w2 = broadcast(SPECIES, left2[i]);
            low = FUSED ? w2.fma(low2, low) : w2.mul(low2).add(low);
            high = FUSED ? w2.fma(high2, high) : w2.mul(high2).add(high);
            var w3 = broadcast(SPECIES, left3[i]);
            low = FUSED ? w3.fma(low3, low) : w3.mul(low3).add(low);
            high = FUSED ? w3.fma(high3, high) : w3.mul(high3).add(high);
            low.add(fromArray(SPECIES, drive, p)).intoArray(values, p);
            high.add(fromArray(SPECIES, drive, p + COUNT)).intoArray(values, p + COUNT);
        }
    }
}
