package io.driftline.internal.noise;

import java.util.function.DoubleSupplier;

/** Draws series with exactly the covariance of a term, as a linear function of independent standard normal numbers. */
public interface Sampler {
    double[] draw(DoubleSupplier normals);
}
