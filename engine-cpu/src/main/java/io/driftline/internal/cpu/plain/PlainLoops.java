package io.driftline.internal.cpu.plain;

import io.driftline.internal.cpu.EpochRows;
import io.driftline.internal.cpu.LeapRows;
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
    public void combine(double[][] rows, double[] byState, int count, double[] out) {
        for (int k = 0; k < rows.length; k++) {
            double[] row = rows[k];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int i = 0; i < count; i++) {
                double value = row[i];
                sum0 += value * byState[i * STRIDE];
                sum1 += value * byState[i * STRIDE + 1];
                sum2 += value * byState[i * STRIDE + 2];
                sum3 += value * byState[i * STRIDE + 3];
            }
            out[k * STRIDE] = sum0;
            out[k * STRIDE + 1] = sum1;
            out[k * STRIDE + 2] = sum2;
            out[k * STRIDE + 3] = sum3;
        }
    }

    @Override
    public void eliminate(Panels matrix, LeapRows leap, double[][] terms, EpochRows data, int first) {
        double[] poles = matrix.lanePoles();
        double[] values = data.values();
        for (int k = 0; k < terms.length; k++) {
            double[] row = leap.surprises()[k];
            double[] forecast = leap.forecasts()[k];
            double[] term = terms[k];
            for (int j = 0; j < row.length; j++) {
                row[j] = forecast[j] * poles[j] + term[j];
            }
            for (int c = 0, count = data.count(), lane = matrix.states(), at = data.start(first + k); c < count; c++) {
                row[lane + c] -= values[at + c];
            }
            for (int l = 0; l < k; l++) {
                double multiplier = leap.multipliers()[4 * k + l];
                double[] earlier = leap.surprises()[l];
                for (int j = 0; j < row.length; j++) {
                    row[j] -= multiplier * earlier[j];
                }
            }
        }
    }

    @Override
    public void step(Panels matrix, int index, int count, double[][] left, LeapRows leap, double[] byState) {
        double[] values = matrix.values()[index];
        double[] drive = matrix.drive()[index];
        int states = matrix.states();
        double[] left0 = left[0];
        double[] left1 = left[1];
        double[] left2 = left[2];
        double[] left3 = left[3];
        double[] precisions = leap.precisions();
        double[][] surprises = leap.surprises();
        double[][] forecasts = leap.forecasts();
        for (int j = 0; j < PANEL; j++) {
            int lane = index * PANEL + j;
            double pole = matrix.lanePoles()[lane];
            double right0 = precisions[0] * surprises[0][lane];
            double right1 = precisions[1] * surprises[1][lane];
            double right2 = precisions[2] * surprises[2][lane];
            double right3 = precisions[3] * surprises[3][lane];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int i = 0; i < states; i++) {
                int p = i * PANEL + j;
                int q = i * STRIDE;
                double value = values[p] * pole * byState[q + POLE]
                        + drive[p]
                        - (left0[i] * right0 + left1[i] * right1 + left2[i] * right2 + left3[i] * right3);
                values[p] = value;
                sum0 += byState[q] * value;
                sum1 += byState[q + 1] * value;
                sum2 += byState[q + 2] * value;
                sum3 += byState[q + 3] * value;
            }
            for (int i = states; i < count; i++) {
                values[i * PANEL + j] -= left0[i] * right0 + left1[i] * right1 + left2[i] * right2 + left3[i] * right3;
            }
            forecasts[0][lane] = sum0;
            forecasts[1][lane] = sum1;
            forecasts[2][lane] = sum2;
            forecasts[3][lane] = sum3;
        }
    }
}
