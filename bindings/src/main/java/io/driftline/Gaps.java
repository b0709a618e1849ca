package io.driftline;

import io.driftline.internal.simulation.GapProcess;

/** How a {@link Simulation} loses observations: a two-state Markov chain that starts in its stationary state. */
public final class Gaps {
    private final GapProcess process;

    private Gaps(GapProcess process) {
        this.process = process;
    }

    GapProcess process() {
        return process;
    }

    public static Gaps none() {
        return random(0);
    }

    /** Each epoch is missing with this probability, independently of the others. */
    public static Gaps random(double share) {
        if (!(share >= 0 && share < 1)) {
            throw new IllegalArgumentException("the share of gaps must be from 0 to below 1, not " + share);
        }
        return new Gaps(GapProcess.random(share));
    }

    /**
     * Gaps of mean length 1 / recovery, which take the share loss / (loss + recovery) of the epochs.
     *
     * @param loss the probability that a missing epoch follows an observed one
     * @param recovery the probability that an observed epoch follows a missing one
     */
    public static Gaps markov(double loss, double recovery) {
        if (!(loss >= 0 && loss <= 1 && recovery > 0 && recovery <= 1)) {
            throw new IllegalArgumentException(
                    "Markov gaps need two probabilities, the second above 0, not " + loss + " and " + recovery);
        }
        return new Gaps(new GapProcess(loss, recovery));
    }
}
