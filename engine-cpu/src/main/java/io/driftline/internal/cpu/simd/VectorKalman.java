package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.Loops.POLE;
import static io.driftline.internal.cpu.Loops.STRIDE;
import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.driftline.internal.cpu.EpochRows;
import io.driftline.internal.cpu.LeapRows;
import io.driftline.internal.cpu.Panels;
import jdk.incubator.vector.DoubleVector;

/** The Kalman recursion with states and columns across the lanes, and four epochs in the registers. */
final class VectorKalman {
    /** Two vectors for each of four epochs keep both multiply-add units busy, and leave registers for the operands. */
    static final int PANEL = 2 * COUNT;

    private VectorKalman() {}

    static void combine(double[][] rows, double[] byState, int count, double[] out) {
        double[] row0 = rows[0];
        double[] row1 = rows[1];
        double[] row2 = rows[2];
        double[] row3 = rows[3];
        for (int l = 0; l < 4; l += COUNT) {
            var sum0 = DoubleVector.zero(SPECIES);
            var sum1 = sum0;
            var sum2 = sum0;
            var sum3 = sum0;
            for (int i = 0; i < count; i++) {
                var weights = fromArray(SPECIES, byState, i * STRIDE + l);
                var x0 = broadcast(SPECIES, row0[i]);
                sum0 = FUSED ? x0.fma(weights, sum0) : x0.mul(weights).add(sum0);
                var x1 = broadcast(SPECIES, row1[i]);
                sum1 = FUSED ? x1.fma(weights, sum1) : x1.mul(weights).add(sum1);
                var x2 = broadcast(SPECIES, row2[i]);
                sum2 = FUSED ? x2.fma(weights, sum2) : x2.mul(weights).add(sum2);
                var x3 = broadcast(SPECIES, row3[i]);
                sum3 = FUSED ? x3.fma(weights, sum3) : x3.mul(weights).add(sum3);
            }
            sum0.intoArray(out, l);
            sum1.intoArray(out, STRIDE + l);
            sum2.intoArray(out, 2 * STRIDE + l);
            sum3.intoArray(out, 3 * STRIDE + l);
        }
    }

    static void eliminate(Panels matrix, LeapRows leap, double[][] terms, EpochRows data, int first) {
        double[] multipliers = leap.multipliers();
        var l10 = broadcast(SPECIES, -multipliers[4]);
        var l20 = broadcast(SPECIES, -multipliers[8]);
        var l21 = broadcast(SPECIES, -multipliers[9]);
        var l30 = broadcast(SPECIES, -multipliers[12]);
        var l31 = broadcast(SPECIES, -multipliers[13]);
        var l32 = broadcast(SPECIES, -multipliers[14]);
        double[][] forecasts = leap.forecasts();
        double[][] surprises = leap.surprises();
        double[] values = data.values();
        int count = data.count();
        int start = data.start(first);
        for (int j = 0; j < matrix.width(); j += COUNT) {
            var poles = fromArray(SPECIES, matrix.lanePoles(), j);
            var signs = fromArray(SPECIES, leap.signs(), j);
            // Lanes of states read neighbouring data, which their signs of zero discard.
            int at = start + Math.max(j - matrix.states(), -COUNT);
            var u0 = fromArray(SPECIES, values, at)
                    .mul(signs)
                    .add(fromArray(SPECIES, terms[0], j))
                    .add(fromArray(SPECIES, forecasts[0], j).mul(poles));
            u0.intoArray(surprises[0], j);
            var u1 = fromArray(SPECIES, values, at + count)
                    .mul(signs)
                    .add(fromArray(SPECIES, terms[1], j))
                    .add(fromArray(SPECIES, forecasts[1], j).mul(poles));
            u1 = FUSED ? l10.fma(u0, u1) : l10.mul(u0).add(u1);
            u1.intoArray(surprises[1], j);
            var u2 = fromArray(SPECIES, values, at + 2 * count)
                    .mul(signs)
                    .add(fromArray(SPECIES, terms[2], j))
                    .add(fromArray(SPECIES, forecasts[2], j).mul(poles));
            u2 = FUSED ? l20.fma(u0, u2) : l20.mul(u0).add(u2);
            u2 = FUSED ? l21.fma(u1, u2) : l21.mul(u1).add(u2);
            u2.intoArray(surprises[2], j);
            var u3 = fromArray(SPECIES, values, at + 3 * count)
                    .mul(signs)
                    .add(fromArray(SPECIES, terms[3], j))
                    .add(fromArray(SPECIES, forecasts[3], j).mul(poles));
            u3 = FUSED ? l30.fma(u0, u3) : l30.mul(u0).add(u3);
            u3 = FUSED ? l31.fma(u1, u3) : l31.mul(u1).add(u3);
            u3 = FUSED ? l32.fma(u2, u3) : l32.mul(u2).add(u3);
            u3.intoArray(surprises[3], j);
        }
    }

    /** Each row goes into the next forecasts while it is still in the registers. */
    static void stepStates(Panels matrix, int index, double[][] left, LeapRows leap, double[] byState) {
        int lane = index * PANEL;
        double[] values = matrix.values()[index];
        double[] left0 = left[0];
        double[] left1 = left[1];
        double[] left2 = left[2];
        double[] left3 = left[3];
        double[][] surprises = leap.surprises();
        double[] precisions = leap.precisions();
        var low0 = fromArray(SPECIES, surprises[0], lane).mul(-precisions[0]);
        var high0 = fromArray(SPECIES, surprises[0], lane + COUNT).mul(-precisions[0]);
        var low1 = fromArray(SPECIES, surprises[1], lane).mul(-precisions[1]);
        var high1 = fromArray(SPECIES, surprises[1], lane + COUNT).mul(-precisions[1]);
        var low2 = fromArray(SPECIES, surprises[2], lane).mul(-precisions[2]);
        var high2 = fromArray(SPECIES, surprises[2], lane + COUNT).mul(-precisions[2]);
        var low3 = fromArray(SPECIES, surprises[3], lane).mul(-precisions[3]);
        var high3 = fromArray(SPECIES, surprises[3], lane + COUNT).mul(-precisions[3]);
        double[] drive = matrix.drive()[index];
        var lowPoles = fromArray(SPECIES, matrix.lanePoles(), lane);
        var highPoles = fromArray(SPECIES, matrix.lanePoles(), lane + COUNT);
        var lowSum0 = DoubleVector.zero(SPECIES);
        var highSum0 = lowSum0;
        var lowSum1 = lowSum0;
        var highSum1 = lowSum0;
        var lowSum2 = lowSum0;
        var highSum2 = lowSum0;
        var lowSum3 = lowSum0;
        var highSum3 = lowSum0;
        for (int i = 0, states = matrix.states(); i < states; i++) {
            int p = i * PANEL;
            var pole = broadcast(SPECIES, byState[i * STRIDE + POLE]);
            var low = fromArray(SPECIES, values, p).mul(lowPoles);
            var high = fromArray(SPECIES, values, p + COUNT).mul(highPoles);
            var lowDrive = fromArray(SPECIES, drive, p);
            var highDrive = fromArray(SPECIES, drive, p + COUNT);
            low = FUSED ? pole.fma(low, lowDrive) : pole.mul(low).add(lowDrive);
            high = FUSED ? pole.fma(high, highDrive) : pole.mul(high).add(highDrive);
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
            low.intoArray(values, p);
            high.intoArray(values, p + COUNT);
            var z0 = broadcast(SPECIES, byState[i * STRIDE]);
            lowSum0 = FUSED ? z0.fma(low, lowSum0) : z0.mul(low).add(lowSum0);
            highSum0 = FUSED ? z0.fma(high, highSum0) : z0.mul(high).add(highSum0);
            var z1 = broadcast(SPECIES, byState[i * STRIDE + 1]);
            lowSum1 = FUSED ? z1.fma(low, lowSum1) : z1.mul(low).add(lowSum1);
            highSum1 = FUSED ? z1.fma(high, highSum1) : z1.mul(high).add(highSum1);
            var z2 = broadcast(SPECIES, byState[i * STRIDE + 2]);
            lowSum2 = FUSED ? z2.fma(low, lowSum2) : z2.mul(low).add(lowSum2);
            highSum2 = FUSED ? z2.fma(high, highSum2) : z2.mul(high).add(highSum2);
            var z3 = broadcast(SPECIES, byState[i * STRIDE + 3]);
            lowSum3 = FUSED ? z3.fma(low, lowSum3) : z3.mul(low).add(lowSum3);
            highSum3 = FUSED ? z3.fma(high, highSum3) : z3.mul(high).add(highSum3);
        }
        double[][] forecasts = leap.forecasts();
        lowSum0.intoArray(forecasts[0], lane);
        highSum0.intoArray(forecasts[0], lane + COUNT);
        lowSum1.intoArray(forecasts[1], lane);
        highSum1.intoArray(forecasts[1], lane + COUNT);
        lowSum2.intoArray(forecasts[2], lane);
        highSum2.intoArray(forecasts[2], lane + COUNT);
        lowSum3.intoArray(forecasts[3], lane);
        highSum3.intoArray(forecasts[3], lane + COUNT);
    }

    static void stepRest(Panels matrix, int index, int count, double[][] left, LeapRows leap) {
        int lane = index * PANEL;
        double[] values = matrix.values()[index];
        double[] left0 = left[0];
        double[] left1 = left[1];
        double[] left2 = left[2];
        double[] left3 = left[3];
        double[][] surprises = leap.surprises();
        double[] precisions = leap.precisions();
        var low0 = fromArray(SPECIES, surprises[0], lane).mul(-precisions[0]);
        var high0 = fromArray(SPECIES, surprises[0], lane + COUNT).mul(-precisions[0]);
        var low1 = fromArray(SPECIES, surprises[1], lane).mul(-precisions[1]);
        var high1 = fromArray(SPECIES, surprises[1], lane + COUNT).mul(-precisions[1]);
        var low2 = fromArray(SPECIES, surprises[2], lane).mul(-precisions[2]);
        var high2 = fromArray(SPECIES, surprises[2], lane + COUNT).mul(-precisions[2]);
        var low3 = fromArray(SPECIES, surprises[3], lane).mul(-precisions[3]);
        var high3 = fromArray(SPECIES, surprises[3], lane + COUNT).mul(-precisions[3]);
        for (int i = matrix.states(); i < count; i++) {
            int p = i * PANEL;
            var low = fromArray(SPECIES, values, p);
            var high = fromArray(SPECIES, values, p + COUNT);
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
            low.intoArray(values, p);
            high.intoArray(values, p + COUNT);
        }
    }
}
