package io.driftline.internal.averaging;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.List;
import org.hipparchus.special.Erf;

/** Noise models as geodetic series have them, evenly spread. docs/methods.md gives the distributions. */
final class Prior {
    private static final double TYPICAL_KAPPA = -1;
    private static final double KAPPA_SCATTER = 0.4;

    /** The period at which the random walk overtakes the power law, in spans; and the scatter of its logarithm. */
    private static final double TYPICAL_CROSSOVER = 1.5;

    private static final double CROSSOVER_SCATTER = 1.5;

    /** A Kronecker sequence with these steps fills a cube evenly: the powers of 1/x for x⁶ = x + 1. */
    private static final double GENERATOR = 1.1347241384015194;

    /**
     * What does not depend on the series.
     *
     * @param white its share beside the power law's at the finest level
     * @param ofAutoregression likewise, at the level near its correlation time
     * @param walk the random walk's variance, were the series one sample long
     */
    private record Point(int powerLaw, double white, int autoregression, double ofAutoregression, double walk) {}

    private final List<Point> points;

    Prior(int size) {
        points = IntStream.rangeClosed(1, size).mapToObj(Prior::point).toList();
    }

    private static Point point(int index) {
        double[] uniform = new double[5];
        Arrays.setAll(uniform, axis -> (0.5 + index * Math.pow(GENERATOR, -1.0 - axis)) % 1);
        int powerLaw = BasicTerms.nearest(TYPICAL_KAPPA + KAPPA_SCATTER * normal(uniform[0]));
        double crossover = TYPICAL_CROSSOVER * Math.exp(CROSSOVER_SCATTER * normal(uniform[1]));
        return new Point(
                powerLaw,
                Math.pow(10, -1.5 + 4.5 * uniform[2]),
                (int) (uniform[3] * BasicTerms.AUTOREGRESSIONS),
                Math.pow(10, -2 + 3 * uniform[4]),
                Math.pow(2 * Math.PI / crossover, 2 + BasicTerms.kappa(powerLaw)));
    }

    private static double normal(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }

    /** @param expected the wavelet variance at each level under each term */
    NoiseCandidate[] candidates(double[][] expected, int epochs) {
        double[] bySpan = new double[BasicTerms.POWER_LAWS];
        Arrays.setAll(bySpan, term -> Math.pow(epochs, -2 - BasicTerms.kappa(term)));
        var candidates = new NoiseCandidate[points.size()];
        for (int i = 0; i < candidates.length; i++) {
            Point point = points.get(i);
            int autoregression = BasicTerms.POWER_LAWS + point.autoregression;
            double[] atItsTime = expected[Math.min(expected.length - 1, point.autoregression + 2)];
            candidates[i] = new NoiseCandidate(
                    point.powerLaw,
                    point.white * expected[0][point.powerLaw] / expected[0][BasicTerms.WHITE],
                    autoregression,
                    point.ofAutoregression * atItsTime[point.powerLaw] / atItsTime[autoregression],
                    point.walk * bySpan[point.powerLaw]);
        }
        return candidates;
    }
}
