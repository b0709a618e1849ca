package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.regression.Design;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.regression.OutlierRejection;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One fit from start to end: reject outliers, estimate, and gather the warnings. */
final class FitRun {
    /** The p-value that calls the noise model into question: low, because coarse levels give the statistic a long tail. */
    private static final double BAD_FIT = 1e-4;

    private final Settings settings;
    private final Grid grid;
    private final Backend backend;
    private final List<String> warnings;

    FitRun(Settings settings, Grid grid, List<String> earlierWarnings) {
        this.settings = settings;
        this.grid = grid;
        backend = Backends.select(settings.backend);
        warnings = new ArrayList<>(earlierWarnings);
    }

    /** @param values outliers are overwritten with NaN */
    Outcome fit(double[] values, Function<double[], Design> designFor, double defaultOutlierRanges) {
        double ranges = Double.isNaN(settings.outlierRanges) ? defaultOutlierRanges : settings.outlierRanges;
        long given = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        LeastSquares start = OutlierRejection.fit(backend, values, designFor, ranges);
        warnings.addAll(start.design().warnings());
        int outliers = (int) given - start.observed();
        if (outliers > 0) {
            warnings.add(outliers + (outliers == 1 ? " outlier" : " outliers") + " beyond " + Numbers.exact(ranges)
                    + " interquartile ranges left out");
        }

        var space = new NoiseSpace(settings.noise.sum().scaled(1 / (start.scale() * start.scale())), grid);
        Gmwmx.Result result = Gmwmx.fit(backend, start, space, settings.weights == Weights.FULL);
        warnings.addAll(result.solution().warnings());
        Optional<GoodnessOfFit> goodness = result.misfitDof() > 0
                ? Optional.of(new GoodnessOfFit(result.misfit(), result.misfitDof()))
                : Optional.empty();
        goodness.filter(test -> test.pValue() < BAD_FIT)
                .ifPresent(test -> warnings.add(settings.noise + " fits badly (chi-square "
                        + Numbers.rounded(test.statistic(), 3) + " on " + test.dof()
                        + " degrees of freedom), so the sigmas may be off; try another --noise"));
        return new Outcome(
                settings,
                backend.name(),
                grid,
                start.design().names(),
                start.observed(),
                outliers,
                result.solution(),
                new WaveletVariance(result.wavelets(), result.expected()),
                goodness,
                List.copyOf(warnings));
    }
}
