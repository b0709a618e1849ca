package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.regression.Design;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.regression.OutlierRejection;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One fit from start to end: reject outliers, estimate with each noise model, choose, and gather the warnings. */
final class FitRun {
    /**
     * The p-value that calls the noise model into question: low, because coarse levels give the statistic a long tail.
     */
    private static final double BAD_FIT = 1e-4;

    private static final int FEWEST_FOR_MLE = 1000;

    private final Settings settings;
    private final Grid grid;
    private final Backend backend;
    private final LeastSquares start;
    private final int outliers;
    private final List<String> warnings;

    private record Ranked(Estimation estimation, Likelihood likelihood, boolean converged) {}

    /** @param values outliers are overwritten with NaN */
    FitRun(
            Settings settings,
            Grid grid,
            double[] values,
            Function<double[], Design> designFor,
            double defaultOutlierRanges,
            List<String> earlierWarnings) {
        this.settings = settings;
        this.grid = grid;
        backend = Backends.select(settings.backend);
        double ranges = Double.isNaN(settings.outlierRanges) ? defaultOutlierRanges : settings.outlierRanges;
        long given = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        start = OutlierRejection.fit(backend, values, designFor, ranges);
        outliers = (int) given - start.observed();
        warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(start.design().warnings());
        if (outliers > 0) {
            warnings.add(outliers + (outliers == 1 ? " outlier" : " outliers") + " beyond " + Numbers.exact(ranges)
                    + " interquartile ranges left out");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Outcome outcome() {
        return settings.candidates.size() == 1
                ? outcome(estimate(settings.method, settings.candidates.getFirst()), List.of())
                : choose();
    }

    private Estimation estimate(FitMethod method, NoiseModel model) {
        return Estimation.of(settings, method, model, backend, start, grid);
    }

    private Outcome choose() {
        List<Ranked> ranking = new ArrayList<>();
        List<Candidate> failed = new ArrayList<>();
        for (NoiseModel model : settings.candidates) {
            try {
                Estimation asked = estimate(settings.method, model);
                Estimation maximised = asked.likelihood().isPresent() ? asked : estimate(FitMethod.RMLE, model);
                boolean converged =
                        asked.solution().converged() && maximised.solution().converged();
                ranking.add(new Ranked(asked, maximised.likelihood().orElseThrow(), converged));
            } catch (FitException failure) {
                failed.add(new Candidate(model, String.valueOf(failure.getMessage())));
                warnings.add(model + " could not be fitted: " + failure.getMessage());
            }
        }
        if (ranking.isEmpty()) {
            throw new FitException(
                    "no noise model could be fitted; " + failed.getFirst().noiseModel() + ": "
                            + failed.getFirst().error().orElseThrow());
        }
        ranking.sort(Comparator.comparingDouble(ranked -> ranked.likelihood.bic()));
        Stream<Candidate> fitted = ranking.stream()
                .map(ranked -> new Candidate(
                        new Fit(outcome(ranked.estimation, List.of())), ranked.likelihood, ranked.converged));
        return outcome(
                ranking.getFirst().estimation,
                Stream.concat(fitted, failed.stream()).toList());
    }

    private Outcome outcome(Estimation estimation, List<Candidate> candidates) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(estimation.solution().warnings());
        if (settings.method == FitMethod.MLE && start.observed() < FEWEST_FOR_MLE) {
            all.add("with so few observations mle understates the sigmas; rmle does not");
        }
        Compatibility.warning(estimation).ifPresent(all::add);
        estimation
                .goodnessOfFit()
                .filter(test -> test.pValue() < BAD_FIT)
                .ifPresent(test -> all.add(estimation.model() + " fits badly (chi-square "
                        + Numbers.rounded(test.statistic(), 3) + " on " + test.dof()
                        + " degrees of freedom), so the sigmas may be off"
                        + (settings.candidates.size() == 1 ? "; try --noise auto" : "")));
        return new Outcome(
                settings.method,
                backend.name(),
                grid,
                start.design().names(),
                start.observed(),
                outliers,
                estimation,
                candidates,
                List.copyOf(all));
    }
}
