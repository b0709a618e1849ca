package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.Loops;
import io.driftline.internal.cpu.Panels;
import io.driftline.internal.cpu.RealFft;

/** Each loop as its definition reads. */
final class PlainLoops implements Loops {
    private static final int PANEL = 4;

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
    public int panel() {
        return PANEL;
    }

    @Override
    public void combineRows(double[][] weights, double[] panel, int from, int count, double[][] out, int at) {
        for (int j = 0; j < PANEL; j++) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int i = 0; i < count; i++) {
                double value = panel[from + i * PANEL + j];
                sum0 += weights[0][i] * value;
                sum1 += weights[1][i] * value;
                sum2 += weights[2][i] * value;
                sum3 += weights[3][i] * value;
            }
            out[0][at + j] = sum0;
            out[1][at + j] = sum1;
            out[2][at + j] = sum2;
            out[3][at + j] = sum3;
        }
    }

    @Override
    public void eliminate(double[][] rows, double[] scales, double[][] terms, double[] multipliers) {
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j] * scales[j] + terms[k][j];
            }
            for (int l = 0; l < k; l++) {
                double multiplier = multipliers[4 * k + l];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= multiplier * rows[l][j];
                }
            }
        }
    }

    @Override
    public void updateRows(Panels matrix, int lane, int count, double[][] left, double[] factors, double[][] right) {
        double[] values = matrix.values();
        for (int j = 0; j < PANEL; j++) {
            double right0 = factors[0] * right[0][lane + j];
            double right1 = factors[1] * right[1][lane + j];
            double right2 = factors[2] * right[2][lane + j];
            double right3 = factors[3] * right[3][lane + j];
            for (int i = 0; i < count; i++) {
                int p = lane * matrix.rows() + i * PANEL + j;
                values[p] = values[p] * matrix.decay()[p]
                        + matrix.drive()[p]
                        - (left[0][i] * right0 + left[1][i] * right1 + left[2][i] * right2 + left[3][i] * right3);
            }
        }
    }
}
