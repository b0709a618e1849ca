package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.driftline.internal.cpu.EpochRows;
import io.driftline.internal.cpu.LeapRows;
import io.driftline.internal.cpu.Loops;
import io.driftline.internal.cpu.Panels;
import io.driftline.internal.cpu.RealFft;
import jdk.incubator.vector.DoubleVector;

/** The streaming loops in vectors: an unmasked main loop, then a scalar tail. */
final class VectorLoops implements Loops {
    private static final double[] LANE_INDICES = {0, 1, 2, 3, 4, 5, 6, 7};

    @Override
    public RealFft plan(int bins) {
        return new VectorFft(bins);
    }

    @Override
    public void addCrossSpectrum(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i += 2 * COUNT) {
            var ar = fromArray(SPECIES, a, i);
            var ai = fromArray(SPECIES, a, i + COUNT);
            var br = fromArray(SPECIES, b, i);
            var bi = fromArray(SPECIES, b, i + COUNT);
            ar.mul(br).add(ai.mul(bi).add(fromArray(SPECIES, sum, i))).intoArray(sum, i);
            ar.mul(bi).add(fromArray(SPECIES, sum, i + COUNT)).sub(ai.mul(br)).intoArray(sum, i + COUNT);
        }
    }

    @Override
    public void addCospectrum(double[] a, double[] b, double[] sum) {
        for (int k = 0; k < sum.length; k += COUNT) {
            var partial = fromArray(SPECIES, a, 2 * k)
                    .mul(fromArray(SPECIES, b, 2 * k))
                    .add(fromArray(SPECIES, sum, k));
            fromArray(SPECIES, a, 2 * k + COUNT)
                    .mul(fromArray(SPECIES, b, 2 * k + COUNT))
                    .add(partial)
                    .intoArray(sum, k);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] product) {
        int i = 0;
        for (int end = SPECIES.loopBound(product.length); i < end; i += COUNT) {
            fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).intoArray(product, i);
        }
        for (; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    @Override
    public void threeTaps(
            double[] x, int from, int step, double outer, double centre, double[] out, int outFrom, int count) {
        var centres = broadcast(SPECIES, centre);
        int middle = from + step;
        int last = middle + step;
        int i = 0;
        for (int end = SPECIES.loopBound(count); i < end; i += COUNT) {
            var sides = fromArray(SPECIES, x, from + i).add(fromArray(SPECIES, x, last + i));
            fromArray(SPECIES, x, middle + i).mul(centres).add(sides.mul(outer)).intoArray(out, outFrom + i);
        }
        for (; i < count; i++) {
            out[outFrom + i] = outer * (x[from + i] + x[last + i]) + centre * x[middle + i];
        }
    }

    @Override
    public double rampedSquares(double[] x, int from, int count, double weight, double slope) {
        var weights = fromArray(SPECIES, LANE_INDICES, 0).mul(slope).add(weight);
        var even = DoubleVector.zero(SPECIES);
        var odd = DoubleVector.zero(SPECIES);
        int i = 0;
        for (int end = count - count % (2 * COUNT); i < end; i += 2 * COUNT) {
            var a = fromArray(SPECIES, x, from + i);
            var b = fromArray(SPECIES, x, from + i + COUNT);
            var later = weights.add(slope * COUNT);
            even = FUSED ? a.mul(a).fma(weights, even) : a.mul(a).mul(weights).add(even);
            odd = FUSED ? b.mul(b).fma(later, odd) : b.mul(b).mul(later).add(odd);
            weights = weights.add(2 * slope * COUNT);
        }
        double[] lanes = new double[COUNT];
        even.add(odd).intoArray(lanes, 0);
        double sum = Lanes.sum(lanes, 0);
        for (; i < count; i++) {
            sum += (weight + slope * i) * x[from + i] * x[from + i];
        }
        return sum;
    }

    @Override
    public double[][] innerProducts(double[][] left, double[][] right) {
        return TallMatrices.innerProducts(left, right);
    }

    @Override
    public void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources) {
        TallMatrices.subtractCombinations(targets, coefficients, sources);
    }

    @Override
    public double levinsonStep(double[] filter, int order, double reflection, double[] lags) {
        return VectorToeplitz.levinsonStep(filter, order, reflection, lags);
    }

    @Override
    public void addTwoScaled(double[] sum, int count, double f, double[] x, double g, double[] y, int from) {
        VectorToeplitz.addTwoScaled(sum, count, f, x, g, y, from);
    }

    @Override
    public boolean cholesky(double[][] lower) {
        return VectorCholesky.factor(lower);
    }

    @Override
    public int panel() {
        return VectorKalman.PANEL;
    }

    @Override
    public void combine(double[][] rows, double[] byState, int count, double[] out) {
        VectorKalman.combine(rows, byState, count, out);
    }

    @Override
    public void eliminate(Panels matrix, LeapRows leap, double[][] terms, EpochRows data, int first) {
        VectorKalman.eliminate(matrix, leap, terms, data, first);
    }

    @Override
    public void step(Panels matrix, int index, int count, double[][] left, LeapRows leap, double[] byState) {
        VectorKalman.stepStates(matrix, index, left, leap, byState);
        if (count > matrix.states()) {
            VectorKalman.stepRest(matrix, index, count, left, leap);
        }
    }
}
