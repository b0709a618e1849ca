package io.driftline.internal.simulation;

import java.util.random.RandomGenerator;

/**
 * A two-state Markov chain that starts in its stationary state.
 *
 * @param loss the probability that a missing epoch follows an observed one
 * @param recovery the probability that an observed epoch follows a missing one
 */
public record GapProcess(double loss, double recovery) {
    public static GapProcess random(double share) {
        return new GapProcess(share, 1 - share);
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
