package io.driftline;

import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of independent noise terms, each with some parameters fixed and the rest to be estimated. */
public final class NoiseModel {
    private static final List<String> AUTO =
            List.of("white+flicker", "white+powerlaw", "white+flicker+randomwalk", "white+ggm", "white+powerlaw+ar1");

    private final NoiseSum sum;

    NoiseModel(NoiseSum sum) {
        this.sum = sum;
    }

    /**
     * Reads a model such as {@code white+powerlaw(kappa=-0.9)}. A parameter that is named is held fixed.
     *
     * @throws IllegalArgumentException with the cause
     */
    public static NoiseModel parse(String notation) {
        return new NoiseModel(Notation.parse(notation));
    }

    /** One model as for {@link #parse}, or for {@code auto} those that usually suit GNSS positions. */
    public static List<NoiseModel> parseCandidates(String notation) {
        List<String> models = notation.strip().equalsIgnoreCase("auto") ? AUTO : List.of(notation);
        return models.stream().map(NoiseModel::parse).toList();
    }

    /** Whether it makes a wave or the trend vary in time, which {@link TrajectoryFit#smooth} then shows. */
    public boolean isTimeVarying() {
        return sum.hasTrend() || sum.wavePeriods().findAny().isPresent();
    }

    NoiseSum sum() {
        return sum;
    }

    /** The notation, which {@link #parse} reads back. */
    @Override
    public String toString() {
        return Notation.format(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NoiseModel model && toString().equals(model.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }
}
