package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.FUSED;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;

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
        gatherFromLanes(spectrum);
        for (int row = 0, first = 0; first < samples.length; row++, first += points) {
            for (int m = 0, end = Math.min(points, samples.length - first); m < end; m++) {
                samples[first + m] = spectrum[m * POINT + row];
            }
        }
    }

    private void spreadOverLanes(double[] samples, double[] spectrum) {
        int complete = Math.max(0, samples.length - (COUNT - 1) * points);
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

    private static void spreadRows(double[] rows, int stride, int count, double[] spectrum, int at) {
        for (int m = 0; m < count; m++) {
            var re = DoubleVector.broadcast(SPECIES, rows[m]);
            var im = DoubleVector.zero(SPECIES);
            for (int row = 1; row < COUNT; row++) {
                var x = DoubleVector.broadcast(SPECIES, rows[m + row * stride]);
                var cos = DoubleVector.fromArray(SPECIES, POWERS_BY_ROW, row * POINT);
                var sin = DoubleVector.fromArray(SPECIES, POWERS_BY_ROW, row * POINT + COUNT);
                re = FUSED ? x.fma(cos, re) : x.mul(cos).add(re);
                im = FUSED ? x.fma(sin, im) : x.mul(sin).add(im);
            }
            re.intoArray(spectrum, at + m * POINT);
            im.intoArray(spectrum, at + m * POINT + COUNT);
        }
    }

    /** Leaves sample m of each row in the real part of point m. */
    private void gatherFromLanes(double[] spectrum) {
        double scale = 1.0 / bins();
        for (int at = 0, end = points * POINT; at < end; at += POINT) {
            var fromRe = DoubleVector.zero(SPECIES);
            var fromIm = DoubleVector.zero(SPECIES);
            for (int lane = 0; lane < COUNT; lane++) {
                var re = DoubleVector.broadcast(SPECIES, spectrum[at + lane]);
                var im = DoubleVector.broadcast(SPECIES, spectrum[at + COUNT + lane]);
                fromRe = re.mul(DoubleVector.fromArray(SPECIES, POWERS_BY_LANE, lane * POINT))
                        .add(fromRe);
                fromIm = im.mul(DoubleVector.fromArray(SPECIES, POWERS_BY_LANE, lane * POINT + COUNT))
                        .add(fromIm);
            }
            fromRe.add(fromIm).mul(scale).intoArray(spectrum, at);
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
