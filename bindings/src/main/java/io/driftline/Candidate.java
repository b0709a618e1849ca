package io.driftline;

import io.driftline.internal.analysis.NoiseTrial;
import java.util.NoSuchElementException;
import java.util.Optional;

/** One of several noise models that were tried. */
public final class Candidate {
    private final NoiseTrial trial;

    Candidate(NoiseTrial trial) {
        this.trial = trial;
    }

    public NoiseModel noiseModel() {
        return new NoiseModel(
                switch (trial) {
                    case NoiseTrial.Ranked ranked ->
                        ranked.outcome().estimation().model();
                    case NoiseTrial.Failed failed -> failed.model();
                });
    }

    /** Why it could not be fitted. If this is present, the methods below throw {@link NoSuchElementException}. */
    public Optional<String> error() {
        return trial instanceof NoiseTrial.Failed failed ? Optional.of(failed.error()) : Optional.empty();
    }

    /** By the method that was asked for. */
    public Fit fit() {
        return new Fit(ranked().outcome());
    }

    /** What it was ranked by. */
    public Likelihood likelihood() {
        return new Likelihood(ranked().likelihood());
    }

    /** Whether both the fit and the likelihood reached an optimum. */
    public boolean converged() {
        return ranked().converged();
    }

    private NoiseTrial.Ranked ranked() {
        if (trial instanceof NoiseTrial.Ranked ranked) {
            return ranked;
        }
        throw new NoSuchElementException(noiseModel() + " could not be fitted: " + error().orElseThrow());
    }
}
