package io.driftline.internal.averaging;

import io.driftline.internal.noise.Grid;
import io.driftline.internal.text.Dates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * Noise models as geodetic series have them, evenly spread. There are two populations: quiet stations, whose random walk
 * shows only beyond the span, and wandering ones, where it overtakes flicker noise well within it. The crossover is the
 * period at which the random walk overtakes the power law.
 */
final class Prior {
    private static final Normal QUIET_KAPPA = new Normal(-1, 0.3);
    private static final Normal WANDERING_KAPPA = new Normal(-0.9, 0.15);

    /** Of the logarithm of a quiet station's crossover, in spans. */
    private static final Normal QUIET_CROSSOVER = new Normal(Math.log(6), 1.5);

    /** A wandering station's crossover is log-uniform, from so many days (1 to as many samples) to this share of the span. */
    private static final double SHORTEST_CROSSOVER = 10;

    private static final double LONGEST_CROSSOVER = 0.25;

    /** A series shorter than these years cannot rule wandering out, and gets more of it, up to the largest share. */
    private static final double TELLING_YEARS = 3.5;

    private static final double WANDERING_SHARE = 0.37;
    private static final double LARGEST_SHARE = 0.7;

    /** Monuments wander. Monthly and coarser series are mostly sea level and climate, which do so less often. */
    private static final double MONTHLY_FROM_DAYS = 25;

    private static final double MONTHLY_SHARE = 0.2;

    /** A Kronecker sequence fills a cube of six dimensions evenly if its steps are the powers of 1/x, for x⁷ = x + 1. */
    private static final double GENERATOR = 1.1127756842787055;

    private record Normal(double mean, double sigma) {
        double quantile(double probability) {
            return mean + sigma * Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        }
    }

    /**
     * What does not depend on the series.
     *
     * @param population below the wandering share for a wandering station
     * @param wandering the place of its crossover in its range, from 0 to 1
     * @param white its size beside the power law's at the finest level
     * @param ofAutoregression likewise, at the level near its correlation time
     */
    private record Point(
            double population,
            int quietPowerLaw,
            int wanderingPowerLaw,
            double quietLogCrossover,
            double wandering,
            double white,
            int autoregression,
            double ofAutoregression) {}

    private final List<Point> points;

    Prior(int size) {
        points = IntStream.rangeClosed(1, size).mapToObj(Prior::point).toList();
    }

    private static Point point(int index) {
        double[] uniform = new double[6];
        Arrays.setAll(uniform, axis -> (0.5 + index * Math.pow(GENERATOR, -1.0 - axis)) % 1);
        return new Point(
                uniform[0],
                BasicTerms.nearest(QUIET_KAPPA.quantile(uniform[1])),
                BasicTerms.nearest(WANDERING_KAPPA.quantile(uniform[1])),
                QUIET_CROSSOVER.quantile(uniform[2]),
                uniform[2],
                Math.pow(10, -1.5 + 4.5 * uniform[3]),
                (int) (uniform[4] * BasicTerms.AUTOREGRESSIONS),
                Math.pow(10, -2 + 3 * uniform[5]));
    }

    /** @param expected the wavelet variance at each level under each term */
    NoiseCandidate[] candidates(double[][] expected, Grid grid) {
        double years = grid.epochs() * grid.samplingDays() / Dates.DAYS_PER_YEAR;
        double share = grid.samplingDays() > MONTHLY_FROM_DAYS
                ? MONTHLY_SHARE
                : Math.clamp(WANDERING_SHARE * TELLING_YEARS / years, WANDERING_SHARE, LARGEST_SHARE);
        double logSpan = Math.log(grid.epochs());
        double longest = logSpan + Math.log(LONGEST_CROSSOVER);
        double shortest = Math.min(
                longest, Math.log(Math.clamp(SHORTEST_CROSSOVER / grid.samplingDays(), 1, SHORTEST_CROSSOVER)));
        var candidates = new NoiseCandidate[points.size()];
        for (int i = 0; i < candidates.length; i++) {
            Point point = points.get(i);
            boolean wanders = point.population < share;
            int powerLaw = wanders ? point.wanderingPowerLaw : point.quietPowerLaw;
            double logCrossover =
                    wanders ? shortest + point.wandering * (longest - shortest) : logSpan + point.quietLogCrossover;
            int autoregression = BasicTerms.POWER_LAWS + point.autoregression;
            double[] atItsTime = expected[Math.min(expected.length - 1, point.autoregression + 2)];
            candidates[i] = new NoiseCandidate(
                    powerLaw,
                    point.white * expected[0][powerLaw] / expected[0][BasicTerms.WHITE],
                    autoregression,
                    point.ofAutoregression * atItsTime[powerLaw] / atItsTime[autoregression],
                    Math.exp((Math.log(2 * Math.PI) - logCrossover) * (2 + BasicTerms.kappa(powerLaw))));
        }
        return candidates;
    }
}
