package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import java.util.Arrays;
import java.util.List;

/**
 * {@link Arfima} with the partial autocorrelations in place of its φ, of its θ, or of both (Barndorff-Nielsen and Schou
 * 1973). Those fill a box, where the coefficients have slanting limits at which a search stalls.
 */
record PartialArfima(Arfima plain, boolean ofPhi, boolean ofTheta) implements NoiseProcess {
    private static final double LARGEST = 0.9999;

    @Override
    public String type() {
        return plain.type();
    }

    @Override
    public List<String> settings() {
        return plain.settings();
    }

    @Override
    public CovarianceForm form() {
        return plain.form();
    }

    @Override
    public List<ShapeParameter> shapes() {
        return plain.shapes();
    }

    @Override
    public SearchAxis axis(int index, double[] fixed, Grid grid) {
        if (index < plain.p() && ofPhi) {
            return SearchAxis.over(SearchAxis.Scale.CORRELATION, -LARGEST, LARGEST, 11);
        }
        return index >= plain.p() && index < plain.p() + plain.q() && ofTheta
                ? SearchAxis.over(SearchAxis.Scale.LINEAR, -0.995, 0.995, 5)
                : plain.axis(index, fixed, grid);
    }

    @Override
    public void check(double[] fixed) {
        plain.check(fixed);
    }

    @Override
    public boolean admits(double[] shape) {
        return plain.admits(coefficients(shape));
    }

    @Override
    public double[] reported(double[] values, Grid grid) {
        double[] reported = values.clone();
        System.arraycopy(coefficients(Arrays.copyOfRange(values, 1, values.length)), 0, reported, 1, values.length - 1);
        return reported;
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        return plain.autocovariance(coefficients(shape), grid, count);
    }

    @Override
    public StateSpaceModel stateSpace(double[] shape, Grid grid, Resolution resolution, Backend backend) {
        return plain.stateSpace(coefficients(shape), grid, resolution, backend);
    }

    private double[] coefficients(double[] shape) {
        double[] coefficients = shape.clone();
        if (ofPhi) {
            fromPartials(coefficients, 0, plain.p(), -1);
        }
        if (ofTheta) {
            fromPartials(coefficients, plain.p(), plain.q(), 1);
        }
        return coefficients;
    }

    /** Levinson's recursion, in place, for the polynomial 1 + sign·Σ aₖ·Lᵏ. */
    private static void fromPartials(double[] values, int first, int count, int sign) {
        for (int order = 1; order < count; order++) {
            double[] lower = values.clone();
            for (int k = 0; k < order; k++) {
                values[first + k] += sign * lower[first + order] * lower[first + order - 1 - k];
            }
        }
    }
}
