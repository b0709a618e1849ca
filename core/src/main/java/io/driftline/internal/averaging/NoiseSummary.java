package io.driftline.internal.averaging;

import io.driftline.internal.estimation.FittedTerm;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.numerics.Range;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns weighted candidates into what is reported of them. */
final class NoiseSummary {
    private static final int RESAMPLES = 400;

    private final WeightedCandidates models;
    private final double unit;
    private final double years;
    private final int[] resampled;

    /** @param unit the variance, in the unit of the data, that the candidates count as 1 */
    NoiseSummary(WeightedCandidates models, double unit, Grid grid) {
        this.models = models;
        this.unit = unit;
        years = grid.samplingDays() / Dates.DAYS_PER_YEAR;
        resampled = models.resampled(RESAMPLES);
    }

    /** In the order of {@link BasicTerms#MODEL}. */
    List<FittedTerm> terms() {
        double[] kappas = each(model -> BasicTerms.kappa(model.powerLaw()));
        double[] ofPowerLaw = variances(_ -> 1);
        double[] ofWalk = variances(NoiseCandidate::walk);
        return List.of(
                new FittedTerm("white", List.of(parameter("variance", variances(NoiseCandidate::white)))),
                new FittedTerm(
                        "powerlaw",
                        List.of(
                                parameter("variance", ofPowerLaw),
                                parameter("kappa", kappas),
                                amplitude(ofPowerLaw, i -> kappas[i]))),
                new FittedTerm(
                        "ar1",
                        List.of(
                                parameter("variance", variances(NoiseCandidate::ofAutoregression)),
                                parameter("phi", each(model -> BasicTerms.phi(model.autoregression()))))),
                new FittedTerm(
                        "randomwalk",
                        List.of(
                                parameter("variance", ofWalk),
                                new FittedTerm.Parameter("kappa", -2, OptionalDouble.empty(), true, Optional.empty()),
                                amplitude(ofWalk, _ -> -2))));
    }

    /** Of a quantity that is linear in the covariance, from its value under each term. */
    Range range(double[] byTerm) {
        return Range.central(Arrays.stream(resampled)
                .mapToDouble(i -> unit * models.scales()[i] * models.candidates()[i].combine(byTerm))
                .toArray());
    }

    /** @param ofRate its variance under each term */
    double randomWalkChance(double[] ofRate) {
        return Math.min(
                1,
                Matrices.dot(
                        models.weights(),
                        each(model ->
                                2 * model.walk() * ofRate[BasicTerms.RANDOM_WALK] > model.combine(ofRate) ? 1 : 0)));
    }

    private double[] each(ToDoubleFunction<NoiseCandidate> value) {
        return Arrays.stream(models.candidates()).mapToDouble(value).toArray();
    }

    private double[] variances(ToDoubleFunction<NoiseCandidate> relative) {
        double[] variances = each(relative);
        Arrays.setAll(variances, i -> unit * models.scales()[i] * variances[i]);
        return variances;
    }

    private FittedTerm.Parameter amplitude(double[] variances, IntToDoubleFunction kappa) {
        return parameter(
                "amplitude",
                IntStream.range(0, variances.length)
                        .mapToDouble(i -> Math.sqrt(variances[i]) * Math.pow(years, kappa.applyAsDouble(i) / 4))
                        .toArray());
    }

    private FittedTerm.Parameter parameter(String name, double[] values) {
        double mean = Matrices.dot(models.weights(), values);
        double variance = Matrices.dot(
                models.weights(),
                Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .toArray());
        return new FittedTerm.Parameter(
                name,
                mean,
                variance > 0 ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty(),
                false,
                Optional.of(Range.central(
                        Arrays.stream(resampled).mapToDouble(i -> values[i]).toArray())));
    }
}
