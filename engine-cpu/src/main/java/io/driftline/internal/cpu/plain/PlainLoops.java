package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.KalmanState;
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

    @Override
    public double levinsonStep(double[] filter, int order, double reflection, double[] lags) {
        for (int low = 0, high = order; low <= high; low++, high--) {
            double a = filter[low];
            double b = filter[high];
            filter[low] = a + reflection * b;
            filter[high] = b + reflection * a;
        }
        double sum = 0;
        for (int j = 0; j <= order; j++) {
            sum += filter[j] * lags[order + 1 - j];
        }
        return sum;
    }

    @Override
    public void addTwoScaled(double[] sum, int count, double f, double[] x, double g, double[] y, int from) {
        for (int i = 0; i < count; i++) {
            sum[i] += f * x[from + i] + g * y[from + i];
        }
    }

    @Override
    public boolean cholesky(double[][] lower) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            for (int k = 0; k <= i; k++) {
                double[] pivotRow = lower[k];
                double rest = row[k];
                for (int t = 0; t < k; t++) {
                    rest -= row[t] * pivotRow[t];
                }
                if (k == i && !(rest > 0)) {
                    return false;
                }
                row[k] = k == i ? Math.sqrt(rest) : rest / pivotRow[k];
            }
        }
        return true;
    }

    @Override
    public int kalmanPanel(int lanes) {
        return lanes;
    }

    @Override
    public double kalmanStep(
            KalmanState state,
            double[] gains,
            double[] row,
            int at,
            double factor,
            double[] loading,
            double[] next,
            int nextAt) {
        double[] values = state.values();
        int width = state.width();
        for (int i = 0; i < state.rows(); i++) {
            double gain = factor * gains[at + i];
            for (int j = 0; j < width; j++) {
                int p = i * width + j;
                values[p] = (values[p] - gain * row[at + j]) * state.decay()[p] + state.drive()[p];
                next[nextAt + j] += loading[i] * values[p];
            }
        }
        double total = 0;
        for (int j = 0; j < width; j++) {
            total += loading[j] * next[nextAt + j];
        }
        return total;
    }

    @Override
    public void addOuterProducts(double[] rows, int from, int stride, int count, double[] weights, double[][] sum) {
        for (int t = 0; t < count; t++) {
            int at = from + t * stride;
            for (int i = 0; i < sum.length; i++) {
                double weighted = weights[t] * rows[at + i];
                for (int k = 0; k <= i; k++) {
                    sum[i][k] += weighted * rows[at + k];
                }
            }
        }
        for (int i = 0; i < sum.length; i++) {
            for (int k = 0; k < i; k++) {
                sum[k][i] = sum[i][k];
            }
        }
    }
}
