package io.driftline.internal.studies;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/** The errors and intervals of one method in one setting. Every method sees the same series. */
public record RateStudy(Setting setting, FitMethod method, List<Replicate> replicates) {
    static final int REPLICATES = 2000;
    static final String HEADING =
            "| Setting | Years | Missing | Method | Replicates | Coverage | Rate bias | Rate RMSE | Over mle | Noise bias (RMSE) |\n"
                    + "| --- ".repeat(10) + "|";

    /**
     * One fit.
     *
     * @param noiseErrors by the name of each free parameter; NaN for a shape whose term vanished
     */
    record Replicate(double rateError, boolean covered, Map<String, Double> noiseErrors) {}

    /** With the seeds from 0. */
    public static RateStudy run(Setting setting, FitMethod method, int replicates) {
        LongFunction<TimeSeries> generator = setting.generator();
        Estimator estimator = Estimator.defaults()
                .withMethod(method)
                .withNoise(setting.model())
                .withoutOutlierRejection();
        NoiseSum truth = Notation.parse(setting.truth());
        return new RateStudy(
                setting,
                method,
                LongStream.range(0, replicates)
                        .parallel()
                        .mapToObj(generator)
                        .map(series -> replicate(estimator.fit(series, setting.trajectory(series)), truth))
                        .toList());
    }

    private static Replicate replicate(TrajectoryFit fit, NoiseSum truth) {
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
        return new Replicate(
                rate.value() - Setting.RATE, rate.low() < Setting.RATE && Setting.RATE < rate.high(), errors);
    }

    /** The share of the rate's 95 % intervals that hold the truth. */
    public double coverage() {
        return Sample.of(replicates, replicate -> replicate.covered ? 1 : 0).bias();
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
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.0f %% | %s | %d | %.1f %% | %.4f | %.4f | %.3f | %s |",
                setting.name(),
                Numbers.exact(setting.years()),
                100 * setting.missing(),
                method.name().toLowerCase(Locale.ROOT),
                replicates.size(),
                100 * coverage(),
                rate.bias(),
                rate.rms(),
                rmseOver(mle),
                noise);
    }
}
