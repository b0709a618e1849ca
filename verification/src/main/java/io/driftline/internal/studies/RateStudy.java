package io.driftline.internal.studies;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.TrajectoryFit;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.text.Numbers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The errors and intervals of one method in one setting. */
public record RateStudy(Setting setting, FitMethod method, List<Replicate> replicates) {
    /** Those that are given the right kind of noise. */
    private static final List<FitMethod> METHODS =
            Stream.of(FitMethod.values()).filter(FitMethod::takesNoiseModel).toList();

    static final String HEADING =
            "| Setting | Years | Missing | Method | Replicates | Covered, % | Expected, % | Rate bias | Rate RMSE | Over mle | Noise: bias (RMSE) |\n"
                    + "| --- ".repeat(11) + "|";

    /**
     * One fit.
     *
     * @param chance that its interval holds the truth, given its residuals; NaN if that is not known
     * @param noiseErrors by the name of each free parameter; NaN for a shape whose term vanished
     */
    record Replicate(double rateError, boolean covered, double chance, Map<String, Double> noiseErrors) {}

    /** Every method sees the same series, those of the seeds from 0. */
    public static Map<FitMethod, RateStudy> run(Setting setting, double share) {
        LongFunction<TimeSeries> generator = setting.generator();
        ToIntFunction<FitMethod> count = method -> setting.replicates(method, share);
        Estimator estimator = Estimator.defaults().withoutOutlierRejection();
        NoiseSum truth = Notation.parse(setting.truth());
        List<Map<FitMethod, Replicate>> bySeed = IntStream.range(0, count.applyAsInt(FitMethod.GMWMX))
                // Shuffled, since only the first seeds may have the slow methods.
                .boxed()
                .sorted(Comparator.comparingInt(Integer::reverse))
                .parallel()
                .map(seed -> {
                    TimeSeries series = generator.apply(seed);
                    Trajectory trajectory = setting.trajectory(series);
                    Optional<Estimate> ideal = setting.skewed() || seed >= count.applyAsInt(FitMethod.GMWMX2)
                            ? Optional.empty()
                            : Optional.of(estimator
                                    .withMethod(FitMethod.RMLE)
                                    .withNoise(setting.truth())
                                    .fit(series, trajectory)
                                    .trend());
                    return Map.entry(
                            seed,
                            METHODS.stream()
                                    .filter(method -> seed < count.applyAsInt(method))
                                    .collect(Collectors.toMap(
                                            method -> method,
                                            method -> replicate(
                                                    estimator
                                                            .withMethod(method)
                                                            .withNoise(setting.model())
                                                            .fit(series, trajectory),
                                                    truth,
                                                    ideal))));
                })
                .toList()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        Map<FitMethod, RateStudy> studies = new EnumMap<>(FitMethod.class);
        for (FitMethod method : METHODS) {
            studies.put(
                    method,
                    new RateStudy(
                            setting,
                            method,
                            bySeed.stream()
                                    .flatMap(fits -> Stream.ofNullable(fits.get(method)))
                                    .toList()));
        }
        return studies;
    }

    /** @param ideal the rate by generalised least squares under the true noise */
    private static Replicate replicate(TrajectoryFit fit, NoiseSum truth, Optional<Estimate> ideal) {
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int t = 0; t < truth.terms().size(); t++) {
            NoiseTerm term = fit.noise().get(t);
            double[] expected = truth.terms().get(t).values();
            for (int p = 0; p < expected.length; p++) {
                NoiseParameter parameter = term.parameters().get(p);
                boolean meaningless = p > 0 && term.parameter("variance").value() == 0;
                if (!parameter.fixed()) {
                    errors.put(
                            p == 0 ? term.type() : parameter.name(),
                            meaningless ? Double.NaN : parameter.value() - expected[p]);
                }
            }
        }
        Estimate rate = fit.trend();
        // Under Gaussian noise the ideal rate's error is independent of the residuals, and an interval lies about the
        // ideal rate as the residuals alone decide. So that error can be integrated out.
        double chance = ideal.map(
                        best -> new NormalDistribution(best.value(), best.sigma()).probability(rate.low(), rate.high()))
                .orElse(Double.NaN);
        return new Replicate(
                rate.value() - Setting.RATE, rate.low() < Setting.RATE && Setting.RATE < rate.high(), chance, errors);
    }

    /** The share of the rate's 95 % intervals that hold the truth. */
    public double coverage() {
        return Sample.of(replicates, replicate -> replicate.covered ? 1 : 0).bias();
    }

    /** The same in expectation, which takes far fewer replicates to know. Only for Gaussian noise. */
    public double expectedCoverage() {
        return Sample.of(replicates, Replicate::chance).bias();
    }

    /** The RMSE of the rate over that of another method, on the replicates that both have. */
    public double rmseOver(RateStudy other) {
        int shared = Math.min(replicates.size(), other.replicates.size());
        return rateErrors(shared).rms() / other.rateErrors(shared).rms();
    }

    private Sample rateErrors(int count) {
        return Sample.of(replicates.subList(0, count), Replicate::rateError);
    }

    String row(RateStudy mle) {
        var noise = new StringJoiner(", ");
        for (String name : replicates.getFirst().noiseErrors.keySet()) {
            Sample errors = Sample.of(replicates, replicate -> replicate.noiseErrors.getOrDefault(name, Double.NaN));
            noise.add(name + " " + Numbers.rounded(errors.bias(), 2) + " (" + Numbers.rounded(errors.rms(), 2) + ")");
        }
        Sample rate = rateErrors(replicates.size());
        String expected = setting.skewed()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%.1f ± %.1f",
                        100 * expectedCoverage(),
                        100 * Sample.of(replicates, Replicate::chance).standardError());
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.0f %% | %s | %d | %.1f | %s | %.4f | %.4f | %.3f | %s |",
                setting.name(),
                Numbers.exact(setting.years()),
                100 * setting.missing(),
                method.name().toLowerCase(Locale.ROOT),
                replicates.size(),
                100 * coverage(),
                expected,
                rate.bias(),
                rate.rms(),
                rmseOver(mle),
                noise);
    }
}
