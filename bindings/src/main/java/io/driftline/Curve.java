package io.driftline;

import io.driftline.internal.smoothing.SmoothedCurve;

/** One component of a {@link Decomposition}. */
public final class Curve {
    private final SmoothedCurve curve;
    private final String unit;

    Curve(SmoothedCurve curve, String unitOfSeries) {
        this.curve = curve;
        unit = curve.inDegrees() ? "degrees" : unitOfSeries;
    }

    public String name() {
        return curve.name();
    }

    /** That of the series, which is empty if nobody has stated it; or {@code degrees}. */
    public String unit() {
        return unit;
    }

    /** Its mean given all observations, at each epoch, gaps included. NaN only where a regressor has no value. */
    public double[] values() {
        return curve.values().clone();
    }

    /** The standard errors of the {@link #values}; NaN too for weighted white noise where there is no formal error. */
    public double[] sigmas() {
        return curve.sigmas().clone();
    }
}
