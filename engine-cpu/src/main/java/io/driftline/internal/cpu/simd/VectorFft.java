package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static io.driftline.internal.cpu.simd.Lanes.mulAdd;

import io.driftline.internal.cpu.FftStages;
import io.driftline.internal.cpu.RealFft;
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

    private final int points;
    private final FftStages stages;

    /** rˢ for each row s of K samples: a complex vector over the lanes. */
    private final double[] powersByRow = new double[COUNT * POINT];

    /** The same for each lane, as a complex vector over the rows, over N. */
    private final double[] powersByLane = new double[COUNT * POINT];

    VectorFft(int bins) {
        points = bins / COUNT;
        double[] turns = new double[COUNT];
        for (int lane = 0; lane < COUNT; lane++) {
            turns[lane] = (0.25 + lane) / COUNT;
            for (int row = 0; row < COUNT; row++) {
                double angle = 2 * Math.PI * turns[lane] * row;
                powersByRow[row * POINT + lane] = Math.cos(angle);
                powersByRow[row * POINT + COUNT + lane] = Math.sin(angle);
                powersByLane[lane * POINT + row] = Math.cos(angle) / bins;
                powersByLane[lane * POINT + COUNT + row] = Math.sin(angle) / bins;
            }
        }
        stages = new FftStages(points, turns);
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
        for (int m = 0; m < points; m++) {
            var re = DoubleVector.broadcast(SPECIES, m < samples.length ? samples[m] : 0);
            var im = DoubleVector.zero(SPECIES);
            for (int row = 1; row < COUNT; row++) {
                int t = m + row * points;
                var x = DoubleVector.broadcast(SPECIES, t < samples.length ? samples[t] : 0);
                re = mulAdd(x, DoubleVector.fromArray(SPECIES, powersByRow, row * POINT), re);
                im = mulAdd(x, DoubleVector.fromArray(SPECIES, powersByRow, row * POINT + COUNT), im);
            }
            re.intoArray(spectrum, m * POINT);
            im.intoArray(spectrum, m * POINT + COUNT);
        }
    }

    /** Leaves sample m of each row in the real part of point m. */
    private void gatherFromLanes(double[] spectrum) {
        for (int at = 0, end = points * POINT; at < end; at += POINT) {
            var fromRe = DoubleVector.zero(SPECIES);
            var fromIm = DoubleVector.zero(SPECIES);
            for (int lane = 0; lane < COUNT; lane++) {
                var re = DoubleVector.broadcast(SPECIES, spectrum[at + lane]);
                var im = DoubleVector.broadcast(SPECIES, spectrum[at + COUNT + lane]);
                fromRe = mulAdd(re, DoubleVector.fromArray(SPECIES, powersByLane, lane * POINT), fromRe);
                fromIm = mulAdd(im, DoubleVector.fromArray(SPECIES, powersByLane, lane * POINT + COUNT), fromIm);
            }
            fromRe.add(fromIm).intoArray(spectrum, at);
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
