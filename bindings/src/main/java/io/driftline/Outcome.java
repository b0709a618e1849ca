package io.driftline;

import io.driftline.internal.estimation.Solution;
import io.driftline.internal.noise.Grid;
import java.util.List;
import java.util.Optional;

/** All that a {@link Fit} shows. It keeps none of the large arrays that computing it took. */
record Outcome(
        Settings settings,
        String backend,
        Grid grid,
        List<String> names,
        int observed,
        int outliers,
        Solution solution,
        WaveletVariance waveletVariance,
        Optional<GoodnessOfFit> goodnessOfFit,
        List<String> warnings) {}
