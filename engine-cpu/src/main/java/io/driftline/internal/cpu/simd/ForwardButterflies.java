package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static io.driftline.internal.cpu.simd.VectorFft.POINT;
import static jdk.incubator.vector.DoubleVector.fromArray;

/** One stage of {@link VectorFft}, in place: twiddle the parts of each block, then transform across them. */
final class ForwardButterflies {
    static final double SIN_THIRD = Math.sin(2 * Math.PI / 3);
    static final double COS_FIFTH = Math.cos(2 * Math.PI / 5);
    static final double SIN_FIFTH = Math.sin(2 * Math.PI / 5);
    static final double COS_TWO_FIFTHS = Math.cos(4 * Math.PI / 5);
    static final double SIN_TWO_FIFTHS = Math.sin(4 * Math.PI / 5);

    private ForwardButterflies() {}

    /** Treats blocks {@code first} to {@code end} − 1, each made of {@code radix} parts of {@code part} doubles. */
    static void apply(int radix, double[] data, double[] twiddles, int first, int end, int part) {
        switch (radix) {
            case 2 -> radix2(data, twiddles, first, end, part);
            case 3 -> radix3(data, twiddles, first, end, part);
            case 4 -> {
                if (part == POINT) {
                    lastStage(data, twiddles, first, end);
                } else {
                    radix4(data, twiddles, first, end, part);
                }
            }
            case 5 -> radix5(data, twiddles, first, end, part);
            default -> throw new IllegalArgumentException("no butterfly of radix " + radix);
        }
    }

    private static void radix2(double[] data, double[] twiddles, int first, int end, int part) {
        for (int block = first; block < end; block++) {
            int w = block * POINT;
            var w1r = fromArray(SPECIES, twiddles, w);
            var w1i = fromArray(SPECIES, twiddles, w + COUNT);
            for (int at = block * 2 * part, stop = at + part; at < stop; at += POINT) {
                var x0r = fromArray(SPECIES, data, at);
                var x0i = fromArray(SPECIES, data, at + COUNT);
                var a1r = fromArray(SPECIES, data, at + part);
                var a1i = fromArray(SPECIES, data, at + part + COUNT);
                var x1r = a1r.mul(w1r).sub(a1i.mul(w1i));
                var x1i = a1r.mul(w1i).add(a1i.mul(w1r));
                x0r.add(x1r).intoArray(data, at);
                x0i.add(x1i).intoArray(data, at + COUNT);
                x0r.sub(x1r).intoArray(data, at + part);
                x0i.sub(x1i).intoArray(data, at + part + COUNT);
            }
        }
    }

    private static void radix3(double[] data, double[] twiddles, int first, int end, int part) {
        for (int block = first; block < end; block++) {
            int w = block * 2 * POINT;
            var w1r = fromArray(SPECIES, twiddles, w);
            var w1i = fromArray(SPECIES, twiddles, w + COUNT);
            var w2r = fromArray(SPECIES, twiddles, w + 2 * COUNT);
            var w2i = fromArray(SPECIES, twiddles, w + 3 * COUNT);
            for (int at = block * 3 * part, stop = at + part; at < stop; at += POINT) {
                var x0r = fromArray(SPECIES, data, at);
                var x0i = fromArray(SPECIES, data, at + COUNT);
                var a1r = fromArray(SPECIES, data, at + part);
                var a1i = fromArray(SPECIES, data, at + part + COUNT);
                var x1r = a1r.mul(w1r).sub(a1i.mul(w1i));
                var x1i = a1r.mul(w1i).add(a1i.mul(w1r));
                var a2r = fromArray(SPECIES, data, at + 2 * part);
                var a2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var x2r = a2r.mul(w2r).sub(a2i.mul(w2i));
                var x2i = a2r.mul(w2i).add(a2i.mul(w2r));
                var sum1r = x1r.add(x2r);
                var sum1i = x1i.add(x2i);
                var even1r = x0r.sub(sum1r.mul(0.5));
                var even1i = x0i.sub(sum1i.mul(0.5));
                var odd1r = x1r.sub(x2r).mul(SIN_THIRD);
                var odd1i = x1i.sub(x2i).mul(SIN_THIRD);
                x0r.add(sum1r).intoArray(data, at);
                x0i.add(sum1i).intoArray(data, at + COUNT);
                even1r.sub(odd1i).intoArray(data, at + part);
                even1i.add(odd1r).intoArray(data, at + part + COUNT);
                even1r.add(odd1i).intoArray(data, at + 2 * part);
                even1i.sub(odd1r).intoArray(data, at + 2 * part + COUNT);
            }
        }
    }

    private static void radix4(double[] data, double[] twiddles, int first, int end, int part) {
        for (int block = first; block < end; block++) {
            int w = block * 3 * POINT;
            var w1r = fromArray(SPECIES, twiddles, w);
            var w1i = fromArray(SPECIES, twiddles, w + COUNT);
            var w2r = fromArray(SPECIES, twiddles, w + 2 * COUNT);
            var w2i = fromArray(SPECIES, twiddles, w + 3 * COUNT);
            var w3r = fromArray(SPECIES, twiddles, w + 4 * COUNT);
            var w3i = fromArray(SPECIES, twiddles, w + 5 * COUNT);
            for (int at = block * 4 * part, stop = at + part; at < stop; at += POINT) {
                var x0r = fromArray(SPECIES, data, at);
                var x0i = fromArray(SPECIES, data, at + COUNT);
                var a1r = fromArray(SPECIES, data, at + part);
                var a1i = fromArray(SPECIES, data, at + part + COUNT);
                var x1r = a1r.mul(w1r).sub(a1i.mul(w1i));
                var x1i = a1r.mul(w1i).add(a1i.mul(w1r));
                var a2r = fromArray(SPECIES, data, at + 2 * part);
                var a2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var x2r = a2r.mul(w2r).sub(a2i.mul(w2i));
                var x2i = a2r.mul(w2i).add(a2i.mul(w2r));
                var a3r = fromArray(SPECIES, data, at + 3 * part);
                var a3i = fromArray(SPECIES, data, at + 3 * part + COUNT);
                var x3r = a3r.mul(w3r).sub(a3i.mul(w3i));
                var x3i = a3r.mul(w3i).add(a3i.mul(w3r));
                var sum0r = x0r.add(x2r);
                var sum0i = x0i.add(x2i);
                var diff0r = x0r.sub(x2r);
                var diff0i = x0i.sub(x2i);
                var sum1r = x1r.add(x3r);
                var sum1i = x1i.add(x3i);
                var diff1r = x1r.sub(x3r);
                var diff1i = x1i.sub(x3i);
                sum0r.add(sum1r).intoArray(data, at);
                sum0i.add(sum1i).intoArray(data, at + COUNT);
                diff0r.sub(diff1i).intoArray(data, at + part);
                diff0i.add(diff1r).intoArray(data, at + part + COUNT);
                sum0r.sub(sum1r).intoArray(data, at + 2 * part);
                sum0i.sub(sum1i).intoArray(data, at + 2 * part + COUNT);
                diff0r.add(diff1i).intoArray(data, at + 3 * part);
                diff0i.sub(diff1r).intoArray(data, at + 3 * part + COUNT);
            }
        }
    }

    private static void radix5(double[] data, double[] twiddles, int first, int end, int part) {
        for (int block = first; block < end; block++) {
            int w = block * 4 * POINT;
            var w1r = fromArray(SPECIES, twiddles, w);
            var w1i = fromArray(SPECIES, twiddles, w + COUNT);
            var w2r = fromArray(SPECIES, twiddles, w + 2 * COUNT);
            var w2i = fromArray(SPECIES, twiddles, w + 3 * COUNT);
            var w3r = fromArray(SPECIES, twiddles, w + 4 * COUNT);
            var w3i = fromArray(SPECIES, twiddles, w + 5 * COUNT);
            var w4r = fromArray(SPECIES, twiddles, w + 6 * COUNT);
            var w4i = fromArray(SPECIES, twiddles, w + 7 * COUNT);
            for (int at = block * 5 * part, stop = at + part; at < stop; at += POINT) {
                var x0r = fromArray(SPECIES, data, at);
                var x0i = fromArray(SPECIES, data, at + COUNT);
                var a1r = fromArray(SPECIES, data, at + part);
                var a1i = fromArray(SPECIES, data, at + part + COUNT);
                var x1r = a1r.mul(w1r).sub(a1i.mul(w1i));
                var x1i = a1r.mul(w1i).add(a1i.mul(w1r));
                var a2r = fromArray(SPECIES, data, at + 2 * part);
                var a2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var x2r = a2r.mul(w2r).sub(a2i.mul(w2i));
                var x2i = a2r.mul(w2i).add(a2i.mul(w2r));
                var a3r = fromArray(SPECIES, data, at + 3 * part);
                var a3i = fromArray(SPECIES, data, at + 3 * part + COUNT);
                var x3r = a3r.mul(w3r).sub(a3i.mul(w3i));
                var x3i = a3r.mul(w3i).add(a3i.mul(w3r));
                var a4r = fromArray(SPECIES, data, at + 4 * part);
                var a4i = fromArray(SPECIES, data, at + 4 * part + COUNT);
                var x4r = a4r.mul(w4r).sub(a4i.mul(w4i));
                var x4i = a4r.mul(w4i).add(a4i.mul(w4r));
                var sum1r = x1r.add(x4r);
                var sum1i = x1i.add(x4i);
                var diff1r = x1r.sub(x4r);
                var diff1i = x1i.sub(x4i);
                var sum2r = x2r.add(x3r);
                var sum2i = x2i.add(x3i);
                var diff2r = x2r.sub(x3r);
                var diff2i = x2i.sub(x3i);
                var even1r = x0r.add(sum1r.mul(COS_FIFTH)).add(sum2r.mul(COS_TWO_FIFTHS));
                var even1i = x0i.add(sum1i.mul(COS_FIFTH)).add(sum2i.mul(COS_TWO_FIFTHS));
                var even2r = x0r.add(sum1r.mul(COS_TWO_FIFTHS)).add(sum2r.mul(COS_FIFTH));
                var even2i = x0i.add(sum1i.mul(COS_TWO_FIFTHS)).add(sum2i.mul(COS_FIFTH));
                var odd1r = diff1r.mul(SIN_FIFTH).add(diff2r.mul(SIN_TWO_FIFTHS));
                var odd1i = diff1i.mul(SIN_FIFTH).add(diff2i.mul(SIN_TWO_FIFTHS));
                var odd2r = diff1r.mul(SIN_TWO_FIFTHS).sub(diff2r.mul(SIN_FIFTH));
                var odd2i = diff1i.mul(SIN_TWO_FIFTHS).sub(diff2i.mul(SIN_FIFTH));
                x0r.add(sum1r).add(sum2r).intoArray(data, at);
                x0i.add(sum1i).add(sum2i).intoArray(data, at + COUNT);
                even1r.sub(odd1i).intoArray(data, at + part);
                even1i.add(odd1r).intoArray(data, at + part + COUNT);
                even2r.sub(odd2i).intoArray(data, at + 2 * part);
                even2i.add(odd2r).intoArray(data, at + 2 * part + COUNT);
                even2r.add(odd2i).intoArray(data, at + 3 * part);
                even2i.sub(odd2r).intoArray(data, at + 3 * part + COUNT);
                even1r.add(odd1i).intoArray(data, at + 4 * part);
                even1i.sub(odd1r).intoArray(data, at + 4 * part + COUNT);
            }
        }
    }

    /** {@link #radix4} for parts of one point. Setting up an inner loop for each butterfly would double its cost. */
    private static void lastStage(double[] data, double[] twiddles, int first, int end) {
        for (int block = first; block < end; block++) {
            int w = block * 3 * POINT;
            int at = block * 4 * POINT;
            var x0r = fromArray(SPECIES, data, at);
            var x0i = fromArray(SPECIES, data, at + COUNT);
            var a1r = fromArray(SPECIES, data, at + POINT);
            var a1i = fromArray(SPECIES, data, at + POINT + COUNT);
            var w1r = fromArray(SPECIES, twiddles, w);
            var w1i = fromArray(SPECIES, twiddles, w + COUNT);
            var x1r = a1r.mul(w1r).sub(a1i.mul(w1i));
            var x1i = a1r.mul(w1i).add(a1i.mul(w1r));
            var a2r = fromArray(SPECIES, data, at + 2 * POINT);
            var a2i = fromArray(SPECIES, data, at + 2 * POINT + COUNT);
            var w2r = fromArray(SPECIES, twiddles, w + 2 * COUNT);
            var w2i = fromArray(SPECIES, twiddles, w + 3 * COUNT);
            var x2r = a2r.mul(w2r).sub(a2i.mul(w2i));
            var x2i = a2r.mul(w2i).add(a2i.mul(w2r));
            var a3r = fromArray(SPECIES, data, at + 3 * POINT);
            var a3i = fromArray(SPECIES, data, at + 3 * POINT + COUNT);
            var w3r = fromArray(SPECIES, twiddles, w + 4 * COUNT);
            var w3i = fromArray(SPECIES, twiddles, w + 5 * COUNT);
            var x3r = a3r.mul(w3r).sub(a3i.mul(w3i));
            var x3i = a3r.mul(w3i).add(a3i.mul(w3r));
            var sum0r = x0r.add(x2r);
            var sum0i = x0i.add(x2i);
            var diff0r = x0r.sub(x2r);
            var diff0i = x0i.sub(x2i);
            var sum1r = x1r.add(x3r);
            var sum1i = x1i.add(x3i);
            var diff1r = x1r.sub(x3r);
            var diff1i = x1i.sub(x3i);
            sum0r.add(sum1r).intoArray(data, at);
            sum0i.add(sum1i).intoArray(data, at + COUNT);
            diff0r.sub(diff1i).intoArray(data, at + POINT);
            diff0i.add(diff1r).intoArray(data, at + POINT + COUNT);
            sum0r.sub(sum1r).intoArray(data, at + 2 * POINT);
            sum0i.sub(sum1i).intoArray(data, at + 2 * POINT + COUNT);
            diff0r.add(diff1i).intoArray(data, at + 3 * POINT);
            diff0i.sub(diff1r).intoArray(data, at + 3 * POINT + COUNT);
        }
    }
}
