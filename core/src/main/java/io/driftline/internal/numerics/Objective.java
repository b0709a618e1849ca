package io.driftline.internal.numerics;

import java.util.List;

/** A function to minimise, on the scale of χ²; infinite where it is undefined. */
public interface Objective {
    double value(double[] point);

    /** For an objective that computes several points faster together than in turn. */
    default double[] values(List<double[]> points) {
        return points.stream().mapToDouble(this::value).toArray();
    }
}
