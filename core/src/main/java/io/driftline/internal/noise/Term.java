package io.driftline.internal.noise;

import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * One summand of a noise model. Its parameters are numbered: the variance is {@link #VARIANCE}, and the shapes follow.
 *
 * @param values NaN for a parameter that is to be estimated; never changed
 */
public record Term(NoiseProcess process, double[] values) {
    public static final int VARIANCE = 0;

    static Term free(NoiseProcess process) {
        double[] values = new double[1 + process.shapes().size()];
        Arrays.fill(values, Double.NaN);
        return new Term(process, values);
    }

    public String name(int parameter) {
        return parameter == VARIANCE
                ? "variance"
                : process.shapes().get(parameter - 1).name();
    }

    /** Its type, and the period that tells one varying wave from another. */
    public String label() {
        OptionalDouble period = process.wavePeriod(shape());
        return process.type() + (period.isPresent() ? "(period=" + Numbers.exact(period.getAsDouble()) + ")" : "");
    }

    public boolean isFree(int parameter) {
        return Double.isNaN(values[parameter]);
    }

    public double variance() {
        return values[VARIANCE];
    }

    public double[] shape() {
        return Arrays.copyOfRange(values, 1, values.length);
    }

    public Term with(int parameter, double value) {
        double[] changed = values.clone();
        changed[parameter] = value;
        return new Term(process, changed);
    }

    /** Over the whole grid, at unit variance. */
    public Autocovariance unitAutocovariance(Grid grid) {
        return process.autocovariance(shape(), grid, grid.epochs());
    }
}
