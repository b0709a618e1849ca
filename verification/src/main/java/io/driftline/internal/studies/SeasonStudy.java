package io.driftline.internal.studies;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.NoiseTerm;
import io.driftline.Simulation;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.TrajectoryFit;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Tables 3 and 4 of Kermarrec and others (2024): an annual fractional sinusoidal waveform on a straight or a wandering
 * trend, with a few outliers and gaps.
 *
 * @param published the paper's mean estimate of d
 * @param publishedVariance that of its estimates, over 500 replicates
 */
public record SeasonStudy(boolean wandering, double d, double published, double publishedVariance) {
    public static final List<SeasonStudy> CELLS = List.of(
            new SeasonStudy(false, 0.2, 0.22, 0.01),
            new SeasonStudy(false, 0.4, 0.38, 0.02),
            new SeasonStudy(false, 0.7, 0.73, 0.03),
            new SeasonStudy(true, 0.2, 0.18, 0.02),
            new SeasonStudy(true, 0.4, 0.32, 0.03),
            new SeasonStudy(true, 0.7, 0.71, 0.03));

    static final int REPLICATES = 500;
    static final String HEADING =
            "| Trend | True d | Paper's mean d | Method | Our mean d | Variance of d | Mean variance (2.5) | Rate coverage | As close |\n"
                    + "| --- ".repeat(9) + "|";

    private static final int EPOCHS = 3000;
    private static final double WAVE_VARIANCE = 2.5;
    private static final double WALK_VARIANCE = 0.05;
    private static final double RATE = 0.03 * 365.25;

    /** What the replicates of one cell gave. */
    public record Result(SeasonStudy cell, FitMethod method, Sample ofD, Sample ofVariance, double coverage) {
        /** To the truth as the paper is, within two of our own standard errors. */
        public boolean isAsClose() {
            return Math.abs(ofD.bias()) <= Math.abs(cell.published - cell.d) + 2 * ofD.standardError();
        }

        String row() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %.1f | %.2f | %s | %.3f ± %.3f | %.4f (paper %.2f) | %.2f | %.1f %% | %s |",
                    cell.wandering ? "random walk" : "straight",
                    cell.d,
                    cell.published,
                    method.name().toLowerCase(Locale.ROOT),
                    cell.d + ofD.bias(),
                    ofD.standardError(),
                    ofD.variance(),
                    cell.publishedVariance,
                    WAVE_VARIANCE + ofVariance.bias(),
                    100 * coverage,
                    isAsClose() ? "yes" : "NO");
        }
    }

    private record Replicate(double d, double variance, boolean covered) {}

    /** The paper's method is {@link FitMethod#MLE}. */
    public Result run(FitMethod method, int replicates) {
        String walk = wandering ? "+randomwalk(start=0,variance=" + WALK_VARIANCE + ")" : "";
        Simulation simulation = Simulation.of(
                        NoiseModel.parse("fsw(period=365.25,variance=" + WAVE_VARIANCE + ",d=" + d + ")" + walk),
                        EPOCHS)
                .plusPolynomial(0, RATE)
                .withGaps(Gaps.random(0.05));
        List<Replicate> results = IntStream.range(0, replicates)
                .parallel()
                .mapToObj(seed -> replicate(method, simulation, seed))
                .toList();
        return new Result(
                this,
                method,
                Sample.of(results, result -> result.d - d),
                Sample.of(results, result -> result.variance - WAVE_VARIANCE),
                Sample.of(results, result -> result.covered ? 1 : 0).bias());
    }

    private Replicate replicate(FitMethod method, Simulation simulation, int seed) {
        var random = new SplittableRandom(-1L - seed);
        TimeSeries clean = simulation.generate(seed);
        int shift = random.nextInt(50, EPOCHS - 50);
        double[] values = clean.values();
        for (int t = 0; t < values.length; t++) {
            values[t] += random.nextDouble() < 0.01 ? Math.sqrt(1.2) * random.nextGaussian() : 0;
            values[t] += wandering && t >= shift ? 2 * Math.sqrt(WALK_VARIANCE) : 0;
        }
        Trajectory annual = Trajectory.standard().withPeriods(365.25);
        TrajectoryFit fit = Estimator.defaults()
                .withMethod(method)
                .withNoise("fsw(period=365.25)" + (wandering ? "+randomwalk(start=0)" : ""))
                .withoutOutlierRejection()
                .fit(
                        TimeSeries.regular(clean.firstMjd(), 1, values),
                        wandering ? annual.withOffset(clean.firstMjd() + shift) : annual);
        NoiseTerm wave = fit.noise().getFirst();
        return new Replicate(
                wave.parameter("d").value(),
                wave.parameter("variance").value(),
                fit.trend().low() < RATE && RATE < fit.trend().high());
    }
}
