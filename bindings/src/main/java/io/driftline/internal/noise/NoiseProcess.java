package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import java.util.List;
import java.util.OptionalDouble;

/** A kind of noise term at unit variance. A {@code shape} array holds its parameters in the order of {@link #shapes}. */
public interface NoiseProcess {
    /** Its name in the noise notation. */
    String type();

    List<Shape> shapes();

    /**
     * How to search for one shape parameter.
     *
     * @param fixed the shape as the user gave it, with NaN for what is to be estimated
     */
    Axis axis(int index, double[] fixed, Grid grid);

    /** The first {@code count} lags, which may be more than the grid has. */
    Autocovariance autocovariance(double[] shape, Grid grid, int count);

    /**
     * Refuses a combination of values that are each allowed.
     *
     * @param fixed NaN for what is to be estimated
     * @throws IllegalArgumentException with the cause
     */
    default void check(double[] fixed) {}

    /** The spectral index κ, for terms that geodesists quote by their amplitude in unit/yr^(−κ/4). */
    default OptionalDouble spectralIndex(double[] shape) {
        return OptionalDouble.empty();
    }

    default Sampler sampler(double[] shape, Grid grid, Backend backend) {
        return new EmbeddingSampler(count -> autocovariance(shape, grid, count), grid.epochs(), backend);
    }
}
