package io.driftline.internal.trajectory;

import java.util.function.Supplier;

/**
 * One regressor of a trajectory.
 *
 * @param values makes a new array, with a value for each epoch
 */
public record Column(String name, Role role, Supplier<double[]> values) {
    /** The smoothed component that it belongs to. */
    public enum Role {
        TREND,
        WAVES,
        EVENTS,
        REGRESSORS
    }
}
