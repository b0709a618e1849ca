package io.driftline;

import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of several noise models that were tried. */
public final class Candidate {
    private final NoiseModel model;
    private final @Nullable Result result;
    private final String error;

    private record Result(Fit fit, Likelihood likelihood, boolean converged) {}

    Candidate(Fit fit, Likelihood likelihood, boolean converged) {
        model = fit.noiseModel();
        result = new Result(fit, likelihood, converged);
        error = "";
    }

    Candidate(NoiseModel model, String error) {
        this.model = model;
        result = null;
        this.error = error;
    }

    public NoiseModel noiseModel() {
        return model;
    }

    /** Why it could not be fitted. If this is present, the methods below throw {@link NoSuchElementException}. */
    public Optional<String> error() {
        return result == null ? Optional.of(error) : Optional.empty();
    }

    /** By the method that was asked for. */
    public Fit fit() {
        return result().fit;
    }

    /** What it was ranked by. */
    public Likelihood likelihood() {
        return result().likelihood;
    }

    /** Whether both the fit and the likelihood reached an optimum. */
    public boolean converged() {
        return result().converged;
    }

    private Result result() {
        if (result == null) {
            throw new NoSuchElementException(model + " could not be fitted: " + error);
        }
        return result;
    }
}
