package io.driftline.internal.numerics;

import java.util.Arrays;

/** From one number to another. */
public record Range(double low, double high) {
    private static final double TAIL = 0.025;

    /** The central 95 % of values that all weigh the same. They are reordered. */
    public static Range central(double[] values) {
        Arrays.sort(values);
        int outside = (int) (TAIL * values.length);
        return new Range(values[outside], values[values.length - 1 - outside]);
    }
}
