package io.driftline.internal.studies;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The errors of one quantity over the replicates of a study. */
public record Sample(double[] errors) {
    static <T> Sample of(List<T> replicates, ToDoubleFunction<T> error) {
        return new Sample(replicates.stream()
                .mapToDouble(error)
                .filter(value -> !Double.isNaN(value))
                .toArray());
    }

    public double bias() {
        return Arrays.stream(errors).average().orElse(Double.NaN);
    }

    public double rms() {
        return Math.sqrt(
                Arrays.stream(errors).map(error -> error * error).average().orElse(Double.NaN));
    }

    public double variance() {
        return rms() * rms() - bias() * bias();
    }

    /** Of the bias. */
    public double standardError() {
        return Math.sqrt(variance() / (errors.length - 1));
    }
}
