package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.driftline.internal.cpu.FftStages;
import io.driftline.internal.cpu.RealFft;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;

/**
 * The transform with one factor tree in each lane. zᴺ − i splits into one factor z^K − r for each lane, and the first
 * step reduces the samples modulo each. Every butterfly after that is lane-wise, so no width needs a shuffle.
 */
final class VectorFft implements RealFft {
    /** Doubles in one complex vector. */
    static final int POINT = 2 * COUNT;

    /** A block of up to this many doubles fits the first-level cache with its twiddles, and is finished in one go. */
    private static final int CACHED_BLOCK = 2048;

    private static final int PADDED_POINTS = 32;

    /** Points that leave the transform together, while they are in the first-level cache. */
    private static final int CHUNK = 128;

    /** arg r / 2π for each lane. */
    private static final double[] ROOT_TURNS =
            IntStream.range(0, COUNT).mapToDouble(lane -> (0.25 + lane) / COUNT).toArray();

    /** rˢ for each row s of K samples, as a complex vector over the lanes. */
    private static final double[] POWERS_BY_ROW = new double[COUNT * POINT];

    /** The same for each lane, as a complex vector over the rows. */
    private static final double[] POWERS_BY_LANE = new double[COUNT * POINT];

    static {
        for (int lane = 0; lane < COUNT; lane++) {
            for (int row = 0; row < COUNT; row++) {
                double angle = 2 * Math.PI * ROOT_TURNS[lane] * row;
                POWERS_BY_ROW[row * POINT + lane] = Math.cos(angle);
                POWERS_BY_ROW[row * POINT + COUNT + lane] = Math.sin(angle);
                POWERS_BY_LANE[lane * POINT + row] = Math.cos(angle);
                POWERS_BY_LANE[lane * POINT + COUNT + row] = Math.sin(angle);
            }
        }
    }

    private final int points;
    private final FftStages stages;

    VectorFft(int bins) {
        points = bins / COUNT;
        stages = new FftStages(points, ROOT_TURNS);
    }

    @Override
    public int bins() {
        return points * COUNT;
    }

    @Override
    public int group() {
        return COUNT;
    }

    @Override
    public void forward(double[] samples, double[] spectrum) {
        spreadOverLanes(samples, spectrum);
        split(spectrum, 0, 0, points * POINT);
    }

    @Override
    public void inverse(double[] spectrum, double[] samples) {
        join(spectrum, 0, 0, points * POINT);
        for (int first = 0; first < points; first += CHUNK) {
            int end = Math.min(points, first + CHUNK);
            gatherFromLanes(spectrum, first, end);
            for (int row = 0, start = 0; start < samples.length; row++, start += points) {
                for (int m = first, stop = Math.min(end, samples.length - start); m < stop; m++) {
                    samples[start + m] = spectrum[m * POINT + row];
                }
            }
        }
    }

    private void spreadOverLanes(double[] samples, double[] spectrum) {
        int complete = Math.max(0, samples.length - (COUNT - 1) * points) / 2 * 2;
        spreadRows(samples, points, complete, spectrum, 0);
        // The rest goes through a padded copy, so that the loop needs no test for the end of the samples.
        double[] padded = new double[COUNT * PADDED_POINTS];
        for (int first = complete; first < points; first += PADDED_POINTS) {
            Arrays.fill(padded, 0);
            for (int row = 0, from = first; row < COUNT && from < samples.length; row++, from += points) {
                System.arraycopy(
                        samples, from, padded, row * PADDED_POINTS, Math.min(PADDED_POINTS, samples.length - from));
            }
            spreadRows(padded, PADDED_POINTS, Math.min(PADDED_POINTS, points - first), spectrum, first * POINT);
        }
    }

    /** For an even count: two points share each load of the powers. */
    private static void spreadRows(double[] rows, int stride, int count, double[] spectrum, int at) {
        for (int m = 0; m < count; m += 2) {
            var evenRe = broadcast(SPECIES, rows[m]);
            var oddRe = broadcast(SPECIES, rows[m + 1]);
            var evenIm = DoubleVector.zero(SPECIES);
            var oddIm = evenIm;
            for (int row = 1; row < COUNT; row++) {
                var even = broadcast(SPECIES, rows[m + row * stride]);
                var odd = broadcast(SPECIES, rows[m + row * stride + 1]);
                var cos = fromArray(SPECIES, POWERS_BY_ROW, row * POINT);
                var sin = fromArray(SPECIES, POWERS_BY_ROW, row * POINT + COUNT);
                evenRe = FUSED ? even.fma(cos, evenRe) : even.mul(cos).add(evenRe);
                evenIm = FUSED ? even.fma(sin, evenIm) : even.mul(sin).add(evenIm);
                oddRe = FUSED ? odd.fma(cos, oddRe) : odd.mul(cos).add(oddRe);
                oddIm = FUSED ? odd.fma(sin, oddIm) : odd.mul(sin).add(oddIm);
            }
            evenRe.intoArray(spectrum, at + m * POINT);
            evenIm.intoArray(spectrum, at + m * POINT + COUNT);
            oddRe.intoArray(spectrum, at + (m + 1) * POINT);
            oddIm.intoArray(spectrum, at + (m + 1) * POINT + COUNT);
        }
    }

    /** Leaves sample m of each row in the real part of point m. Two points share each load of the powers. */
    private void gatherFromLanes(double[] spectrum, int first, int end) {
        var scale = broadcast(SPECIES, 1.0 / bins());
        for (int at = first * POINT, stop = end * POINT; at < stop; at += 2 * POINT) {
            var even = DoubleVector.zero(SPECIES);
            var odd = even;
            for (int lane = 0; lane < COUNT; lane++) {
                var cos = fromArray(SPECIES, POWERS_BY_LANE, lane * POINT);
                var sin = fromArray(SPECIES, POWERS_BY_LANE, lane * POINT + COUNT);
                var evenRe = broadcast(SPECIES, spectrum[at + lane]).mul(cos);
                var evenIm = broadcast(SPECIES, spectrum[at + COUNT + lane]);
                var oddRe = broadcast(SPECIES, spectrum[at + POINT + lane]).mul(cos);
                var oddIm = broadcast(SPECIES, spectrum[at + POINT + COUNT + lane]);
                even = even.add(
                        FUSED ? evenIm.fma(sin, evenRe) : evenIm.mul(sin).add(evenRe));
                odd = odd.add(FUSED ? oddIm.fma(sin, oddRe) : oddIm.mul(sin).add(oddRe));
            }
            even.mul(scale).intoArray(spectrum, at);
            odd.mul(scale).intoArray(spectrum, at + POINT);
        }
    }

    /** Depth first, so that all but the top stages work in cache. {@code size} counts doubles. */
    private void split(double[] data, int stage, int block, int size) {
        if (size > CACHED_BLOCK) {
            int radix = stages.radix(stage);
            ForwardButterflies.apply(radix, data, stages.twiddles(stage), block, block + 1, size / radix);
            for (int k = 0; k < radix; k++) {
                split(data, stage + 1, block * radix + k, size / radix);
            }
            return;
        }
        for (int s = stage, blocks = 1; s < stages.count(); blocks *= stages.radix(s++)) {
            int radix = stages.radix(s);
            ForwardButterflies.apply(
                    radix, data, stages.twiddles(s), block * blocks, (block + 1) * blocks, size / blocks / radix);
        }
    }

    private void join(double[] data, int stage, int block, int size) {
        if (size > CACHED_BLOCK) {
            int radix = stages.radix(stage);
            for (int k = 0; k < radix; k++) {
                join(data, stage + 1, block * radix + k, size / radix);
            }
            InverseButterflies.apply(radix, data, stages.twiddles(stage), block, block + 1, size / radix);
            return;
        }
        for (int s = stages.count() - 1, part = POINT; s >= stage; part *= stages.radix(s--)) {
            int radix = stages.radix(s);
            int blocks = size / part / radix;
            InverseButterflies.apply(radix, data, stages.twiddles(s), block * blocks, (block + 1) * blocks, part);
        }
    }
}
