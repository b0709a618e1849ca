package io.driftline;

import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import org.jspecify.annotations.Nullable;

/** A sum of independent noise terms, each with some parameters fixed and the rest to be estimated. */
public final class NoiseModel {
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
