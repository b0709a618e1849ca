package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.regression.Design;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.regression.OutlierRejection;
import io.driftline.internal.smoothing.FittedNoise;
import io.driftline.internal.smoothing.Innovations;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One fit from start to end: reject outliers, estimate with each noise model, choose, and gather the warnings. */
final class FitRun {
    /**
     * The p-value that calls the noise model into question: low, because coarse levels give the statistic a long tail.
     */
    private static final double BAD_FIT = 1e-4;

    private static final int FEWEST_FOR_MLE = 1000;

    private static final int MOST_ROBUST_ROUNDS = 15;
    /** In standard deviations of an innovation. */
    private static final double SETTLED = 0.1;

    private final Settings settings;
    private final FitMethod method;
    private final Grid grid;
    private final Backend backend;
    private final double[] values;
    private final int outliers;
    private final List<String> warnings;
    private LeastSquares start;
    /** What the robust filter took off each value; empty without it. */
    private double[] excesses = new double[0];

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
        this.values = values;
        backend = Backends.select(settings.backend);
        double ranges = !Double.isNaN(settings.outlierRanges)
                ? settings.outlierRanges
                : settings.robust ? Double.POSITIVE_INFINITY : defaultOutlierRanges;
        long given = Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
        start = OutlierRejection.fit(backend, values, designFor, ranges);
        outliers = (int) given - start.observed();
        warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(start.design().warnings());
        boolean tooShort = settings.candidates.stream().allMatch(model -> !Gmwmx.hasLevelsFor(model.sum(), grid));
        method = tooShort && !settings.methodIsChosen ? FitMethod.RMLE : settings.method;
        if (method != settings.method) {
            warnings.add(
                    grid.epochs()
                            + " epochs are too few for wavelet moments, so rmle was used; so short a series says little of its noise");
        }
        if (outliers > 0) {
            warnings.add(outliers + (outliers == 1 ? " outlier" : " outliers") + " beyond " + Numbers.exact(ranges)
                    + " interquartile ranges left out");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Outcome outcome() {
        if (!settings.robust) {
            return best();
        }
        int earlier = warnings.size();
        Estimation first = best().estimation();
        warnings.subList(earlier, warnings.size()).clear();
        Estimation last = shrink(first);
        return settings.candidates.size() == 1 ? outcome(last, List.of()) : choose();
    }

    /** Takes turns between the robust filter, always on the original values, and a fit to what it leaves. */
    private Estimation shrink(Estimation first) {
        Estimation estimation = first;
        excesses = new double[values.length];
        for (int round = 0; round < MOST_ROBUST_ROUNDS; round++) {
            double[] residuals = estimation.solution().residuals().clone();
            Matrices.add(residuals, 1, excesses);
            Innovations.Pass pass = Innovations.robust(FittedNoise.of(estimation.fitted(), grid), residuals);
            if (IntStream.range(0, values.length)
                    .noneMatch(t -> Math.abs(pass.excesses()[t] - excesses[t]) > SETTLED * pass.sigmas()[t])) {
                return estimation;
            }
            excesses = pass.excesses();
            double[] shrunk = values.clone();
            Matrices.add(shrunk, -1, excesses);
            start = LeastSquares.of(backend, start.design(), shrunk);
            // The outliers may have put the first estimate in another basin.
            Optional<NoiseSum> near = round == 0 ? Optional.empty() : Optional.of(estimation.fitted());
            estimation = Estimation.of(settings, method, first.model(), backend, start, grid, near);
        }
        warn("the robust filter had not settled after " + MOST_ROBUST_ROUNDS + " rounds");
        return estimation;
    }

    private Outcome best() {
        return settings.candidates.size() == 1
                ? outcome(estimate(method, settings.candidates.getFirst()), List.of())
                : choose();
    }

    private Estimation estimate(FitMethod by, NoiseModel model) {
        return Estimation.of(settings, by, model, backend, start, grid, Optional.empty());
    }

    private Outcome choose() {
        List<Ranked> ranking = new ArrayList<>();
        List<Candidate> failed = new ArrayList<>();
        for (NoiseModel model : settings.candidates) {
            try {
                Estimation asked = estimate(method, model);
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
        if (method == FitMethod.MLE && start.observed() < FEWEST_FOR_MLE) {
            all.add("with so few observations mle understates the sigmas; rmle does not");
        }
        long shrunk = Arrays.stream(excesses).filter(excess -> excess != 0).count();
        if (shrunk > 0) {
            all.add("the robust filter shrank " + shrunk + (shrunk == 1 ? " observation" : " observations"));
        }
        if (method == FitMethod.MLE && estimation.fitted().hasTrend()) {
            all.add("mle tends to understate a stochastic trend, and so the rate's sigma; rmle does not");
        }
        if (estimation.solution().noise().leavesLongMemoryToWaves()) {
            all.add(
                    "fsw can stand in for power-law noise but adds little to the rate's sigma, which may then be several times too small; compare with white+powerlaw");
        }
        if (estimation.fitted().hasWanderingRate()) {
            all.add("the rate wanders, and the one that is given is that of the first epoch; see the mean rate");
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
                method,
                backend.name(),
                grid,
                start.design().names(),
                start.observed(),
                outliers,
                excesses,
                estimation,
                candidates,
                List.copyOf(all));
    }
}
