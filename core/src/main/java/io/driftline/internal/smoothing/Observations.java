package io.driftline.internal.smoothing;

import io.driftline.internal.noise.Grid;
import java.util.Arrays;

/**
 * Columns on a gappy grid, which all go through the same gains.
 *
 * @param mask 1 where observed, else 0
 */
record Observations(Grid grid, double[] mask, double[][] columns) {
    /** One column, with NaN in its gaps. */
    static Observations of(Grid grid, double[] values) {
        double[] mask =
                Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : 1).toArray();
        return new Observations(grid, mask, new double[][] {values});
    }

    boolean has(int epoch) {
        return mask[epoch] != 0;
    }
}
