package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.FftStages;
import io.driftline.internal.cpu.RealFft;
import java.util.Arrays;

/** The mixed-radix transform of {@link FftStages}, one stage after another, on interleaved complex numbers. */
final class ScalarFft implements RealFft {
    private final int bins;
    private final FftStages stages;

    ScalarFft(int bins) {
        this.bins = bins;
        stages = new FftStages(bins, new double[] {0.25});
    }

    @Override
    public int bins() {
        return bins;
    }

    @Override
    public int group() {
        return 1;
    }

    @Override
    public void forward(double[] samples, double[] spectrum) {
        Arrays.fill(spectrum, 0);
        for (int t = 0; t < samples.length; t++) {
            spectrum[2 * t] = samples[t];
        }
        int part = 2 * bins;
        for (int stage = 0; stage < stages.count(); stage++) {
            part /= stages.radix(stage);
            twiddle(spectrum, stage, part, 1);
            transformAcrossParts(spectrum, stages.radix(stage), part, 1);
        }
    }

    @Override
    public void inverse(double[] spectrum, double[] samples) {
        int part = 2;
        for (int stage = stages.count() - 1; stage >= 0; stage--) {
            transformAcrossParts(spectrum, stages.radix(stage), part, -1);
            twiddle(spectrum, stage, part, -1);
            part *= stages.radix(stage);
        }
        double scale = 1.0 / bins;
        for (int t = 0; t < samples.length; t++) {
            samples[t] = spectrum[2 * t] * scale;
        }
    }

    private void twiddle(double[] data, int stage, int part, double sign) {
        double[] twiddles = stages.twiddles(stage);
        int radix = stages.radix(stage);
        for (int block = 0, w = 0; block < data.length; block += radix * part) {
            for (int s = 1; s < radix; s++, w += 2) {
                double cos = twiddles[w];
                double sin = sign * twiddles[w + 1];
                for (int at = block + s * part, end = at + part; at < end; at += 2) {
                    double re = data[at];
                    data[at] = re * cos - data[at + 1] * sin;
                    data[at + 1] = re * sin + data[at + 1] * cos;
                }
            }
        }
    }

    private static void transformAcrossParts(double[] data, int radix, int part, double sign) {
        double[] roots = new double[2 * radix * radix];
        for (int i = 0; i < radix * radix; i++) {
            int power = (i / radix) * (i % radix) % radix;
            roots[2 * i] = Math.cos(2 * Math.PI * power / radix);
            roots[2 * i + 1] = sign * Math.sin(2 * Math.PI * power / radix);
        }
        double[] input = new double[2 * radix];
        for (int block = 0; block < data.length; block += radix * part) {
            for (int at = block; at < block + part; at += 2) {
                switch (radix) {
                    case 2 -> twoPoints(data, at, at + part);
                    case 4 -> fourPoints(data, at, at + part, at + 2 * part, at + 3 * part, sign);
                    default -> anyPoints(data, at, part, roots, input);
                }
            }
        }
    }

    private static void twoPoints(double[] x, int a, int b) {
        double re = x[b];
        double im = x[b + 1];
        x[b] = x[a] - re;
        x[b + 1] = x[a + 1] - im;
        x[a] += re;
        x[a + 1] += im;
    }

    private static void fourPoints(double[] x, int a, int b, int c, int d, double sign) {
        double evenSumRe = x[a] + x[c];
        double evenSumIm = x[a + 1] + x[c + 1];
        double evenDiffRe = x[a] - x[c];
        double evenDiffIm = x[a + 1] - x[c + 1];
        double oddSumRe = x[b] + x[d];
        double oddSumIm = x[b + 1] + x[d + 1];
        double oddDiffRe = sign * (x[b] - x[d]);
        double oddDiffIm = sign * (x[b + 1] - x[d + 1]);
        x[a] = evenSumRe + oddSumRe;
        x[a + 1] = evenSumIm + oddSumIm;
        x[b] = evenDiffRe - oddDiffIm;
        x[b + 1] = evenDiffIm + oddDiffRe;
        x[c] = evenSumRe - oddSumRe;
        x[c + 1] = evenSumIm - oddSumIm;
        x[d] = evenDiffRe + oddDiffIm;
        x[d + 1] = evenDiffIm - oddDiffRe;
    }

    private static void anyPoints(double[] x, int at, int part, double[] roots, double[] input) {
        int radix = input.length / 2;
        for (int s = 0; s < radix; s++) {
            input[2 * s] = x[at + s * part];
            input[2 * s + 1] = x[at + s * part + 1];
        }
        for (int k = 0; k < radix; k++) {
            double re = input[0];
            double im = input[1];
            for (int s = 1; s < radix; s++) {
                int w = 2 * (k * radix + s);
                re += input[2 * s] * roots[w] - input[2 * s + 1] * roots[w + 1];
                im += input[2 * s] * roots[w + 1] + input[2 * s + 1] * roots[w];
            }
            x[at + k * part] = re;
            x[at + k * part + 1] = im;
        }
    }
}
