package io.driftline.internal.studies;

import io.driftline.FitMethod;
import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.TimeSeries;
import io.driftline.Trajectory;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.noise.Sampler;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;

/**
 * One cell of a study of the rate: daily series of one length, noise and kind of gap.
 *
 * @param name that of its paper's setting
 * @param truth the noise, with every parameter
 * @param model the noise that is fitted
 * @param loss the chance that a gap begins
 * @param recovery the chance that it ends
 * @param offsets how many known steps lie evenly along the series
 * @param skewed whether the noise is driven by log-normal numbers in place of normal ones
 */
public record Setting(
        String name,
        String truth,
        String model,
        double years,
        double loss,
        double recovery,
        int offsets,
        boolean skewed) {
    static final double RATE = 5;

    private static final int REPLICATES = 2000;
    private static final int SLOW_REPLICATES = 100;

    /** Of the logarithm; it gives a skewness of 2.3 and an excess kurtosis of 10. */
    private static final double LOG_SIGMA = 0.6;

    private static final String MATERN = "white(variance=5)+matern(variance=25,lambda=0.1,alpha=1.1)";
    private static final double[][] MARKOV_GAPS = {{0, 1}, {0.05, 0.2}, {0.05, 0.35 / 3}, {0.1, 0.15}, {0.1, 0.1}};

    /** Settings of kind 1 vary the length, and those of kind 2 the gaps at 20 years, less the cell that kind 1 has. */
    public static List<Setting> all() {
        List<Setting> all = new ArrayList<>();
        addCucci(all, "A", "white(variance=15)+powerlaw(variance=10,kappa=-0.8)", "white+powerlaw");
        addCucci(all, "B", MATERN, "white+matern");
        addVoirol(all, "A", "white(variance=10)+powerlaw(variance=6,kappa=-0.9)", "white+powerlaw");
        addVoirol(all, "B", "white(variance=10)+flicker(variance=6,start=0)", "white+flicker");
        addVoirol(all, "C", MATERN, "white+matern");
        // Started, because only a filter that runs forward in time keeps the shape of what drives it.
        String started = "white(variance=15)+powerlaw(variance=10,kappa=-0.8,start=20000)";
        DoubleStream.of(5, 20)
                .forEach(years -> all.add(new Setting("skewed", started, "white+powerlaw", years, 0.1, 0.9, 3, true)));
        return all;
    }

    private static void addCucci(List<Setting> all, String letter, String truth, String model) {
        for (double years : new double[] {2.5, 5, 10, 20, 40}) {
            all.add(new Setting("cucci-" + letter + "1", truth, model, years, 0.1, 0.9, 3, false));
        }
        for (double share : new double[] {0, 0.2, 0.3, 0.4}) {
            all.add(new Setting("cucci-" + letter + "2", truth, model, 20, share, 1 - share, 3, false));
        }
    }

    private static void addVoirol(List<Setting> all, String letter, String truth, String model) {
        for (double years : new double[] {10, 20, 30, 40}) {
            all.add(new Setting("voirol-" + letter + "1", truth, model, years, 0.05, 0.45, 0, false));
        }
        for (double[] chain : MARKOV_GAPS) {
            all.add(new Setting("voirol-" + letter + "2", truth, model, 20, chain[0], chain[1], 0, false));
        }
    }

    /** The Toeplitz solver of a Matérn model takes up to seconds for a fit, so it never gets more than its whole share. */
    int replicates(FitMethod method, double share) {
        boolean slow = method != FitMethod.GMWMX && model.contains("matern");
        return (int) Math.max(2, Math.round(slow ? Math.min(1, share) * SLOW_REPLICATES : share * REPLICATES));
    }

    int epochs() {
        return (int) (years * 365.25);
    }

    double missing() {
        return loss / (loss + recovery);
    }

    /** Makes the series of each seed. */
    LongFunction<TimeSeries> generator() {
        Simulation simulation = Simulation.of(NoiseModel.parse(skewed ? "white(variance=1e-60)" : truth), epochs())
                .plusPolynomial(0, RATE)
                .plusWave(365.25, 2.5, 0)
                .withGaps(Gaps.markov(loss, recovery));
        if (!skewed) {
            return simulation::generate;
        }
        List<Term> terms = Notation.parse(truth).terms();
        List<Sampler> samplers = terms.stream()
                .map(term ->
                        term.process().sampler(term.shape(), new Grid(epochs(), 1), Backends.select(Backends.AUTO)))
                .toList();
        return seed -> {
            var random = new SplittableRandom(-1 - seed);
            TimeSeries signal = simulation.generate(seed);
            double[] values = signal.values();
            for (int term = 0; term < terms.size(); term++) {
                Matrices.add(
                        values,
                        Math.sqrt(terms.get(term).variance()),
                        samplers.get(term).draw(() -> standardLogNormal(random)));
            }
            return TimeSeries.regular(signal.firstMjd(), 1, values);
        };
    }

    private static double standardLogNormal(SplittableRandom random) {
        double variance = LOG_SIGMA * LOG_SIGMA;
        return Math.expm1(LOG_SIGMA * random.nextGaussian() - variance / 2) / Math.sqrt(Math.expm1(variance));
    }

    /** The steps have no size, since a fitted step's size changes nothing else. */
    Trajectory trajectory(TimeSeries series) {
        Trajectory trajectory = Trajectory.standard();
        for (int k = 1; k <= offsets; k++) {
            trajectory = trajectory.withOffset(series.firstMjd() + Math.round((double) k * epochs() / (offsets + 1)));
        }
        return trajectory;
    }
}
