package io.driftline.internal.averaging;

import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;

/** The terms that every candidate is a sum of, by index: power laws on a grid of κ, then AR(1), then white noise. */
final class BasicTerms {
    static final int POWER_LAWS = 24;
    static final int RANDOM_WALK = 4;
    static final int FLICKER = 14;

    /** Their correlation times are 1.5, 3, 6 and 12 samples. */
    static final int AUTOREGRESSIONS = 4;

    static final int WHITE = POWER_LAWS + AUTOREGRESSIONS;
    static final int COUNT = WHITE + 1;

    /** What a candidate looks like, with every parameter free. */
    static final NoiseSum MODEL = Notation.parse("white+powerlaw+ar1+randomwalk");

    private BasicTerms() {}

    static double kappa(int term) {
        return (term - POWER_LAWS) / 10.0;
    }

    static int nearest(double kappa) {
        return Math.clamp(Math.round(10 * kappa) + POWER_LAWS, 0, POWER_LAWS - 1);
    }

    static double phi(int term) {
        return Math.exp(-1 / Math.scalb(1.5, term - POWER_LAWS));
    }

    /** At unit variance. */
    static Autocovariance autocovariance(int term, Grid grid, int count) {
        int kind = term == WHITE ? 0 : term < POWER_LAWS ? 1 : 2;
        double[] shape = {term < POWER_LAWS ? kappa(term) : phi(term)};
        return MODEL.terms().get(kind).process().autocovariance(shape, grid, count);
    }
}
