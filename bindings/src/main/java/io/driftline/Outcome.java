package io.driftline;

import io.driftline.internal.noise.Grid;
import java.util.List;

/**
 * All that a {@link Fit} shows. It keeps none of the large arrays that computing it took.
 *
 * @param excesses what the robust filter took off each value before the estimation; empty without it
 */
record Outcome(
        FitMethod method,
        String backend,
        Grid grid,
        List<String> names,
        int observed,
        int outliers,
        double[] excesses,
        Estimation estimation,
        List<Candidate> candidates,
        List<String> warnings) {}
