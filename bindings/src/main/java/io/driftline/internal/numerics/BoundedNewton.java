package io.driftline.internal.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * Minimises a smooth function of a few coordinates over a box, by Newton steps from finite differences. The objective
 * must be on the scale of χ², accept points just outside the box, and be infinite where it is undefined.
 */
public record BoundedNewton(double[] lower, double[] upper, double tolerance) {
    private static final double DIFFERENCE = 2e-4;
    private static final double LONGEST_STEP = 1;
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_BACKTRACKS = 12;

    /** A search that can get no further has still arrived, if by its own model less than this is left to gain. */
    private static final double IMMATERIAL = 1e-2;

    public record Minimum(double[] point, double value, boolean converged) {}

    public Minimum minimise(ToDoubleFunction<double[]> objective, double[] start) {
        double[] point = start;
        double value = objective.applyAsDouble(point);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Quadratic model = Quadratic.at(objective, point, value);
            if (!model.isFinite()) {
                return new Minimum(point, value, false);
            }
            double[] step = step(model, point);
            double promised = -0.5 * Matrices.dot(model.gradient, step);
            if (promised < tolerance) {
                return new Minimum(point, value, true);
            }
            double before = value;
            double length = 1;
            for (int attempt = 0; attempt < MOST_BACKTRACKS && value == before; attempt++, length /= 3) {
                double[] trial = moved(point, step, length);
                double trialValue = objective.applyAsDouble(trial);
                if (trialValue < value) {
                    point = trial;
                    value = trialValue;
                }
            }
            // A small step that gained just what it promised shows that the model holds, and so that nothing is left.
            double surprise = before - value - promised;
            if (promised < 1 && surprise * surprise < tolerance * promised && Math.abs(surprise) < 0.1 * promised) {
                return new Minimum(point, value, true);
            }
            if (before - value < tolerance && (value == before || promised < IMMATERIAL)) {
                return new Minimum(point, value, promised < IMMATERIAL);
            }
        }
        return new Minimum(point, value, false);
    }

    private double[] moved(double[] point, double[] step, double length) {
        double[] moved = new double[point.length];
        Arrays.setAll(moved, i -> Math.clamp(point[i] + length * step[i], lower[i], upper[i]));
        return moved;
    }

    /** Newton's step in the coordinates that are not pressed against a bound. */
    private double[] step(Quadratic model, double[] point) {
        List<Integer> free =
                new ArrayList<>(IntStream.range(0, point.length).boxed().toList());
        free.removeIf(i -> leavesBox(point, i, -model.gradient[i]));
        while (true) {
            double[] step = model.descent(free);
            if (!free.removeIf(i -> leavesBox(point, i, step[i]))) {
                return step;
            }
        }
    }

    private boolean leavesBox(double[] point, int i, double direction) {
        return direction < 0 ? point[i] <= lower[i] : point[i] >= upper[i];
    }

    private record Quadratic(double[] gradient, DMatrixRMaj hessian) {
        static Quadratic at(ToDoubleFunction<double[]> objective, double[] point, double value) {
            int size = point.length;
            var model = new Quadratic(new double[size], new DMatrixRMaj(size, size));
            double[] above = new double[size];
            for (int i = 0; i < size; i++) {
                above[i] = objective.applyAsDouble(shifted(point, i, DIFFERENCE));
                double below = objective.applyAsDouble(shifted(point, i, -DIFFERENCE));
                model.gradient[i] = (above[i] - below) / (2 * DIFFERENCE);
                model.hessian.set(i, i, (above[i] - 2 * value + below) / (DIFFERENCE * DIFFERENCE));
                for (int k = 0; k < i; k++) {
                    double both = objective.applyAsDouble(shifted(shifted(point, i, DIFFERENCE), k, DIFFERENCE));
                    double mixed = (both - above[i] - above[k] + value) / (DIFFERENCE * DIFFERENCE);
                    model.hessian.set(i, k, mixed);
                    model.hessian.set(k, i, mixed);
                }
            }
            return model;
        }

        private static double[] shifted(double[] point, int i, double by) {
            double[] shifted = point.clone();
            shifted[i] += by;
            return shifted;
        }

        boolean isFinite() {
            return Arrays.stream(hessian.data).allMatch(Double::isFinite);
        }

        /** Downhill along every eigenvector, whatever the sign of its curvature, and never further than is safe. */
        double[] descent(List<Integer> free) {
            int size = free.size();
            var block = new DMatrixRMaj(size, size);
            double[] slope = new double[size];
            for (int i = 0; i < size; i++) {
                slope[i] = gradient[free.get(i)];
                for (int k = 0; k < size; k++) {
                    block.set(i, k, hessian.get(free.get(i), free.get(k)));
                }
            }
            Matrices.Spectrum spectrum = Matrices.spectrum(block);
            double[] step = new double[gradient.length];
            for (int e = 0; e < size; e++) {
                double along = Matrices.dot(slope, spectrum.vectors()[e]);
                double curvature = Math.max(spectrum.values()[e], Math.abs(along) / LONGEST_STEP);
                for (int i = 0; i < size && along != 0; i++) {
                    step[free.get(i)] -= along / curvature * spectrum.vectors()[e][i];
                }
            }
            return step;
        }
    }
}
