package io.driftline;

import java.util.random.RandomGenerator;

/** How a {@link Simulation} loses observations: a two-state Markov chain that starts in its stationary state. */
public final class Gaps {
    private final double loss;
    private final double recovery;

    private Gaps(double loss, double recovery) {
        this.loss = loss;
        this.recovery = recovery;
    }

    public static Gaps none() {
        return random(0);
    }

    /** Each epoch is missing with this probability, independently of the others. */
    public static Gaps random(double share) {
        if (!(share >= 0 && share < 1)) {
            throw new IllegalArgumentException("the share of gaps must be from 0 to below 1, not " + share);
        }
        return new Gaps(share, 1 - share);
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
        return new Gaps(loss, recovery);
    }

    /** Overwrites missing values with NaN. The ends stay, so that the series keeps its span. */
    void cut(double[] values, RandomGenerator random) {
        boolean missing = random.nextDouble() < loss / (loss + recovery);
        for (int t = 1; t < values.length - 1; t++) {
            missing = random.nextDouble() < (missing ? 1 - recovery : loss);
            if (missing) {
                values[t] = Double.NaN;
            }
        }
    }
}
