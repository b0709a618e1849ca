package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/** The two loops of order n² behind the inverse of a Toeplitz matrix. */
final class VectorToeplitz {
    private static final VectorShuffle<Double> REVERSE = VectorShuffle.fromOp(SPECIES, lane -> COUNT - 1 - lane);

    private VectorToeplitz() {}

    /** Works inwards from both ends, so that each coefficient is read and written once, with the product on the way. */
    static double levinsonStep(double[] filter, int order, double reflection, double[] lags) {
        var k = broadcast(SPECIES, reflection);
        var lowSum = DoubleVector.zero(SPECIES);
        var highSum = lowSum;
        int mirror = order + 1 - COUNT;
        int low = 0;
        for (int end = SPECIES.loopBound((order + 1) / 2); low < end; low += COUNT) {
            var a = fromArray(SPECIES, filter, low);
            var b = fromArray(SPECIES, filter, mirror - low).rearrange(REVERSE);
            var newLow = FUSED ? k.fma(b, a) : k.mul(b).add(a);
            var newHigh = FUSED ? k.fma(a, b) : k.mul(a).add(b);
            newLow.intoArray(filter, low);
            newHigh.rearrange(REVERSE).intoArray(filter, mirror - low);
            var nearLags = fromArray(SPECIES, lags, low + 1);
            var farLags = fromArray(SPECIES, lags, mirror + 1 - low).rearrange(REVERSE);
            lowSum = FUSED ? newLow.fma(farLags, lowSum) : newLow.mul(farLags).add(lowSum);
            highSum = FUSED
                    ? newHigh.fma(nearLags, highSum)
                    : newHigh.mul(nearLags).add(highSum);
        }
        double[] lanes = new double[COUNT];
        lowSum.add(highSum).intoArray(lanes, 0);
        double sum = Lanes.sum(lanes, 0);
        for (int high = order - low; low <= high; low++, high--) {
            double a = filter[low];
            double b = filter[high];
            filter[low] = a + reflection * b;
            filter[high] = b + reflection * a;
            sum += filter[low] * lags[high + 1] + (low < high ? filter[high] * lags[low + 1] : 0);
        }
        return sum;
    }

    static void addTwoScaled(double[] sum, int count, double f, double[] x, double g, double[] y, int from) {
        int i = 0;
        for (int end = SPECIES.loopBound(count); i < end; i += COUNT) {
            var terms = fromArray(SPECIES, x, from + i)
                    .mul(f)
                    .add(fromArray(SPECIES, y, from + i).mul(g));
            terms.add(fromArray(SPECIES, sum, i)).intoArray(sum, i);
        }
        for (; i < count; i++) {
            sum[i] += f * x[from + i] + g * y[from + i];
        }
    }
}
