package io.driftline.internal.cpu.simd;

import static io.driftline.internal.cpu.simd.ForwardButterflies.COS_FIFTH;
import static io.driftline.internal.cpu.simd.ForwardButterflies.COS_TWO_FIFTHS;
import static io.driftline.internal.cpu.simd.ForwardButterflies.SIN_FIFTH;
import static io.driftline.internal.cpu.simd.ForwardButterflies.SIN_THIRD;
import static io.driftline.internal.cpu.simd.ForwardButterflies.SIN_TWO_FIFTHS;
import static io.driftline.internal.cpu.simd.Lanes.COUNT;
import static io.driftline.internal.cpu.simd.Lanes.SPECIES;
import static io.driftline.internal.cpu.simd.VectorFft.POINT;
import static jdk.incubator.vector.DoubleVector.fromArray;

/**
 * Undoes {@link ForwardButterflies}, but for a factor of the radix: the conjugate transform, then conjugate twiddles.
 */
final class InverseButterflies {
    private InverseButterflies() {}

    /** Treats blocks {@code first} to {@code end} − 1, each made of {@code radix} parts of {@code part} doubles. */
    static void apply(int radix, double[] data, double[] twiddles, int first, int end, int part) {
        switch (radix) {
            case 2 -> radix2(data, twiddles, first, end, part);
            case 3 -> radix3(data, twiddles, first, end, part);
            case 4 -> radix4(data, twiddles, first, end, part);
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
                var x1r = fromArray(SPECIES, data, at + part);
                var x1i = fromArray(SPECIES, data, at + part + COUNT);
                x0r.add(x1r).intoArray(data, at);
                x0i.add(x1i).intoArray(data, at + COUNT);
                var y1r = x0r.sub(x1r);
                var y1i = x0i.sub(x1i);
                y1r.mul(w1r).add(y1i.mul(w1i)).intoArray(data, at + part);
                y1i.mul(w1r).sub(y1r.mul(w1i)).intoArray(data, at + part + COUNT);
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
                var x1r = fromArray(SPECIES, data, at + part);
                var x1i = fromArray(SPECIES, data, at + part + COUNT);
                var x2r = fromArray(SPECIES, data, at + 2 * part);
                var x2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var sum1r = x1r.add(x2r);
                var sum1i = x1i.add(x2i);
                var even1r = x0r.sub(sum1r.mul(0.5));
                var even1i = x0i.sub(sum1i.mul(0.5));
                var odd1r = x1r.sub(x2r).mul(SIN_THIRD);
                var odd1i = x1i.sub(x2i).mul(SIN_THIRD);
                x0r.add(sum1r).intoArray(data, at);
                x0i.add(sum1i).intoArray(data, at + COUNT);
                var y1r = even1r.add(odd1i);
                var y1i = even1i.sub(odd1r);
                y1r.mul(w1r).add(y1i.mul(w1i)).intoArray(data, at + part);
                y1i.mul(w1r).sub(y1r.mul(w1i)).intoArray(data, at + part + COUNT);
                var y2r = even1r.sub(odd1i);
                var y2i = even1i.add(odd1r);
                y2r.mul(w2r).add(y2i.mul(w2i)).intoArray(data, at + 2 * part);
                y2i.mul(w2r).sub(y2r.mul(w2i)).intoArray(data, at + 2 * part + COUNT);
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
                var x1r = fromArray(SPECIES, data, at + part);
                var x1i = fromArray(SPECIES, data, at + part + COUNT);
                var x2r = fromArray(SPECIES, data, at + 2 * part);
                var x2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var x3r = fromArray(SPECIES, data, at + 3 * part);
                var x3i = fromArray(SPECIES, data, at + 3 * part + COUNT);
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
                var y1r = diff0r.add(diff1i);
                var y1i = diff0i.sub(diff1r);
                y1r.mul(w1r).add(y1i.mul(w1i)).intoArray(data, at + part);
                y1i.mul(w1r).sub(y1r.mul(w1i)).intoArray(data, at + part + COUNT);
                var y2r = sum0r.sub(sum1r);
                var y2i = sum0i.sub(sum1i);
                y2r.mul(w2r).add(y2i.mul(w2i)).intoArray(data, at + 2 * part);
                y2i.mul(w2r).sub(y2r.mul(w2i)).intoArray(data, at + 2 * part + COUNT);
                var y3r = diff0r.sub(diff1i);
                var y3i = diff0i.add(diff1r);
                y3r.mul(w3r).add(y3i.mul(w3i)).intoArray(data, at + 3 * part);
                y3i.mul(w3r).sub(y3r.mul(w3i)).intoArray(data, at + 3 * part + COUNT);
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
                var x1r = fromArray(SPECIES, data, at + part);
                var x1i = fromArray(SPECIES, data, at + part + COUNT);
                var x2r = fromArray(SPECIES, data, at + 2 * part);
                var x2i = fromArray(SPECIES, data, at + 2 * part + COUNT);
                var x3r = fromArray(SPECIES, data, at + 3 * part);
                var x3i = fromArray(SPECIES, data, at + 3 * part + COUNT);
                var x4r = fromArray(SPECIES, data, at + 4 * part);
                var x4i = fromArray(SPECIES, data, at + 4 * part + COUNT);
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
                var y1r = even1r.add(odd1i);
                var y1i = even1i.sub(odd1r);
                y1r.mul(w1r).add(y1i.mul(w1i)).intoArray(data, at + part);
                y1i.mul(w1r).sub(y1r.mul(w1i)).intoArray(data, at + part + COUNT);
                var y2r = even2r.add(odd2i);
                var y2i = even2i.sub(odd2r);
                y2r.mul(w2r).add(y2i.mul(w2i)).intoArray(data, at + 2 * part);
                y2i.mul(w2r).sub(y2r.mul(w2i)).intoArray(data, at + 2 * part + COUNT);
                var y3r = even2r.sub(odd2i);
                var y3i = even2i.add(odd2r);
                y3r.mul(w3r).add(y3i.mul(w3i)).intoArray(data, at + 3 * part);
                y3i.mul(w3r).sub(y3r.mul(w3i)).intoArray(data, at + 3 * part + COUNT);
                var y4r = even1r.sub(odd1i);
                var y4i = even1i.add(odd1r);
                y4r.mul(w4r).add(y4i.mul(w4i)).intoArray(data, at + 4 * part);
                y4i.mul(w4r).sub(y4r.mul(w4i)).intoArray(data, at + 4 * part + COUNT);
            }
        }
    }
}
