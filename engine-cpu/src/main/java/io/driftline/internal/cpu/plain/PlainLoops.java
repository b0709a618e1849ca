package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.Loops;
import io.driftline.internal.cpu.RealFft;

/** Each loop as its definition reads. */
final class PlainLoops implements Loops {
    @Override
    public RealFft plan(int bins) {
        return new ScalarFft(bins);
    }

    @Override
    public void addCrossSpectrum(double[] a, double[] b, double[] sum) {
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += a[i] * b[i] + a[i + 1] * b[i + 1];
            sum[i + 1] += a[i] * b[i + 1] - a[i + 1] * b[i];
        }
    }

    @Override
    public void addCospectrum(double[] a, double[] b, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += a[2 * k] * b[2 * k] + a[2 * k + 1] * b[2 * k + 1];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    @Override
    public void threeTaps(
            double[] x, int from, int step, double outer, double centre, double[] out, int outFrom, int count) {
        for (int i = 0; i < count; i++) {
            out[outFrom + i] = outer * (x[from + i] + x[from + i + 2 * step]) + centre * x[from + i + step];
        }
    }

    @Override
    public double rampedSquares(double[] x, int from, int count, double weight, double slope) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += (weight + slope * i) * x[from + i] * x[from + i];
        }
        return sum;
    }

    @Override
    public double[][] innerProducts(double[][] left, double[][] right) {
        double[][] products = new double[left.length][right.length];
        for (int i = 0; i < left.length; i++) {
            for (int k = 0; k < right.length; k++) {
                products[i][k] = dot(left[i], right[k]);
            }
        }
        return products;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int t = 0; t < a.length; t++) {
            sum += a[t] * b[t];
        }
        return sum;
    }

    @Override
    public void subtractCombinations(double[][] targets, double[][] coefficients, double[][] sources) {
        for (int i = 0; i < targets.length; i++) {
            double[] target = targets[i];
            for (int k = 0; k < sources.length; k++) {
                double[] source = sources[k];
                double coefficient = coefficients[i][k];
                for (int t = 0; t < target.length; t++) {
                    target[t] -= coefficient * source[t];
                }
            }
        }
    }
}
