package io.driftline;

import io.driftline.internal.engine.Backends;

/** The state of an {@link Estimator}. It is changed only before it is put in that class's final field. */
final class Settings {
    Method method = Method.GMWMX;
    NoiseModel noise = NoiseModel.parse("white+powerlaw");
    Weights weights = Weights.FULL;
    String backend = Backends.AUTO;

    /** NaN for the default, which depends on what is fitted. */
    double outlierRanges = Double.NaN;

    Settings() {}

    Settings(Settings other) {
        method = other.method;
        noise = other.noise;
        weights = other.weights;
        backend = other.backend;
        outlierRanges = other.outlierRanges;
    }
}
