package io.driftline.internal.numerics;

import io.driftline.internal.engine.Backend;

/**
 * The discrete Fourier transform Σ x[t]·exp(−2πi·kt/n) of any length, in n log n. By Bluestein's identity it is a
 * Toeplitz product, which every backend has.
 */
public record Dft(double[] real, double[] imaginary) {
    public static Dft of(Backend backend, double[] x) {
        int n = x.length;
        double[] cos = new double[n];
        double[] sin = new double[n];
        double[][] turned = new double[2][n];
        for (int t = 0; t < n; t++) {
            double angle = Math.PI * ((long) t * t % (2L * n)) / n;
            cos[t] = Math.cos(angle);
            sin[t] = Math.sin(angle);
            turned[0][t] = x[t] * cos[t];
            turned[1][t] = -x[t] * sin[t];
        }
        double[][] byCos = backend.toeplitzProducts(cos, turned);
        double[][] bySin = backend.toeplitzProducts(sin, turned);
        var result = new Dft(new double[n], new double[n]);
        for (int k = 0; k < n; k++) {
            double real = byCos[0][k] - bySin[1][k];
            double imaginary = byCos[1][k] + bySin[0][k];
            result.real[k] = real * cos[k] + imaginary * sin[k];
            result.imaginary[k] = imaginary * cos[k] - real * sin[k];
        }
        return result;
    }
}
