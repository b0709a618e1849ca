package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.notice.FitFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * x(t) = Σ φₖ·x(t−k) + u(t) + Σ θₖ·u(t−k), where u is unit white noise for {@code arma} and Hosking's fractional noise
 * for {@code arfima}. The shape is φ₁..φₚ, θ₁..θ<sub>q</sub>, and d if fractional.
 */
record Arfima(int p, int q, boolean fractional) implements NoiseProcess {
    static final int HIGHEST_ORDER = 5;

    /** Roots nearer to the unit circle than this would make the filters ring for millions of samples. */
    private static final double LARGEST_ROOT = 1 - 2e-5;

    private static final int LONGEST_MEMORY = 1 << 22;

    private static final double NEGLIGIBLE = 1e-18;

    @Override
    public String type() {
        return fractional ? "arfima" : "arma";
    }

    @Override
    public List<String> settings() {
        return List.of("p=" + p, "q=" + q);
    }

    @Override
    public List<ShapeParameter> shapes() {
        List<ShapeParameter> shapes = new ArrayList<>();
        for (int i = 0; i < p + q; i++) {
            shapes.add(ShapeParameter.between(i < p ? "phi" + (i + 1) : "theta" + (i - p + 1), -reach(i), reach(i)));
        }
        if (fractional) {
            shapes.add(ShapeParameter.between("d", -0.5, 0.5));
        }
        return shapes;
    }

    /** The largest that a coefficient can be with all roots inside the unit circle. */
    private double reach(int index) {
        return index < p
                ? CombinatoricsUtils.binomialCoefficientDouble(p, index + 1)
                : CombinatoricsUtils.binomialCoefficientDouble(q, index - p + 1);
    }

    @Override
    public SearchAxis axis(int index, double[] fixed, Grid grid) {
        if (index == p + q) {
            return SearchAxis.over(SearchAxis.Scale.LINEAR, -0.4975, 0.4975, 5);
        }
        return p == 1 && index == 0
                ? SearchAxis.over(SearchAxis.Scale.CORRELATION, -0.9999, 0.9999, 11)
                : SearchAxis.over(
                        SearchAxis.Scale.LINEAR, 0.005 - reach(index), reach(index) - 0.005, reach(index) > 1 ? 9 : 5);
    }

    @Override
    public void check(double[] fixed) {
        if (Arrays.stream(fixed, 0, p).noneMatch(Double::isNaN) && !isStable(autoregressive(fixed))) {
            throw new IllegalArgumentException("the phi of " + type() + " do not give a stationary process");
        }
        if (Arrays.stream(fixed, p, p + q).noneMatch(Double::isNaN) && !isInvertible(fixed)) {
            throw new IllegalArgumentException("the theta of " + type() + " do not give an invertible process");
        }
    }

    @Override
    public boolean admits(double[] shape) {
        return isStable(autoregressive(shape)) && isInvertible(shape);
    }

    private double[] autoregressive(double[] shape) {
        return Arrays.copyOf(shape, p);
    }

    private boolean isInvertible(double[] shape) {
        return isStable(Arrays.stream(shape, p, p + q).map(theta -> -theta).toArray());
    }

    /** Levinson's recursion backwards: stable if every partial autocorrelation is below one. */
    private static boolean isStable(double[] phi) {
        double[] a = new double[phi.length];
        Arrays.setAll(a, k -> phi[k] / Math.pow(LARGEST_ROOT, k + 1));
        for (int order = a.length; order > 0; order--) {
            double partial = a[order - 1];
            if (!(Math.abs(partial) < 1)) {
                return false;
            }
            double[] higher = a.clone();
            for (int k = 0; k < order - 1; k++) {
                a[k] = (higher[k] + partial * higher[order - 2 - k]) / (1 - partial * partial);
            }
        }
        return true;
    }

    @Override
    public CovarianceForm form() {
        return fractional ? CovarianceForm.TOEPLITZ_ONLY : CovarianceForm.STATIONARY;
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        return fractional ? ofFilteredNoise(shape, count) : ofStates(shape, count);
    }

    /** The first state's covariance with all states, carried forward; its cost does not grow near a unit root. */
    private Autocovariance ofStates(double[] shape, int count) {
        double[][] stationary = harveysForm(shape).initial();
        double[] withStates = Arrays.copyOf(stationary[0], stationary.length + 1);
        double[] lags = new double[count];
        for (int h = 0; h < count && !isNegligible(withStates); h++) {
            lags[h] = withStates[0];
            for (int i = 0; i < stationary.length; i++) {
                withStates[i] = (i < p ? shape[i] * lags[h] : 0) + withStates[i + 1];
            }
        }
        return new Autocovariance(0, lags);
    }

    private static boolean isNegligible(double[] values) {
        for (double value : values) {
            if (!(Math.abs(value) < NEGLIGIBLE)) {
                return false;
            }
        }
        return true;
    }

    /** That of u, filtered forward and backward, from far enough out for the filter to forget its start. */
    private Autocovariance ofFilteredNoise(double[] shape, int count) {
        int margin = memory(shape);

        double[] ofInput =
                GaussMarkov.autocovariance(shape[p + q], 0, count + margin).lags();
        double[] descending = new double[count + 2 * margin];
        Arrays.setAll(descending, i -> ofInput[Math.abs(count + margin - 1 - i)]);
        double[] once = filtered(descending, shape);
        double[] ascending = new double[once.length];
        Arrays.setAll(ascending, i -> once[once.length - 1 - i]);
        return new Autocovariance(0, Arrays.copyOfRange(filtered(ascending, shape), margin, margin + count));
    }

    /** A length after which the impulse response is negligible. */
    private int memory(double[] shape) {
        for (int length = 32; length <= LONGEST_MEMORY; length *= 2) {
            double[] response = filtered(Arrays.copyOf(new double[] {1}, length), shape);
            if (isNegligible(Arrays.copyOfRange(response, length - 2 * HIGHEST_ORDER, length))) {
                return length;
            }
        }
        throw new FitFailure("arfima has a root too near the unit circle; try arma, or a power law");
    }

    private double[] filtered(double[] input, double[] shape) {
        double[] output = input.clone();
        for (int t = 0; t < output.length; t++) {
            for (int k = 1; k <= Math.min(p, t); k++) {
                output[t] += shape[k - 1] * output[t - k];
            }
            for (int k = 1; k <= Math.min(q, t); k++) {
                output[t] += shape[p + k - 1] * input[t - k];
            }
        }
        return output;
    }

    @Override
    public StateSpaceModel stateSpace(double[] shape, Grid grid, Resolution resolution, Backend backend) {
        return harveysForm(shape);
    }

    private StateSpaceModel harveysForm(double[] shape) {
        int size = Math.max(p, q + 1);
        double[] input = new double[size];
        input[0] = 1;
        System.arraycopy(shape, p, input, 1, q);
        double[][] transition = new double[size][size];
        double[][] disturbance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++) {
                transition[i][k] = k == 0 && i < p ? shape[i] : k == i + 1 ? 1 : 0;
                disturbance[i][k] = input[i] * input[k];
            }
        }
        return StateSpaces.firstStateOf(transition, disturbance);
    }
}
