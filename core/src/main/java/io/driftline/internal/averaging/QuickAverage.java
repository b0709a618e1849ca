package io.driftline.internal.averaging;

import io.driftline.internal.gmwmx.WaveletEstimate;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.numerics.Matrices;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Roughly the interval that {@link ModelAveraging} would give a rate, at a small part of its cost. It takes few candidates,
 * and the curves that they would have without gaps or regressors, which are the same for every series.
 */
public final class QuickAverage {
    private static final Prior PRIOR = new Prior(128);

    /** By this level every term's curve has become a power of the scale. */
    private static final int TABLED_LEVELS = 8;

    private static final int TABLED_EPOCHS = 1 << TABLED_LEVELS;

    /** Shorter series have too few levels below their regressors. */
    private static final int FEWEST_LEVELS = 3;

    /** Gaps scale a wavelet variance by between the first and the second power of the share that is observed. */
    private static final double GAP_POWER = 1.5;

    /** In standard deviations: about that of every mixture, since longer tails also enlarge the deviation. */
    private static final double HALF_WIDTH = 2;

    /** For each level, under each term. */
    private static final double[][] WAVELETS = new double[TABLED_LEVELS][BasicTerms.COUNT];

    /** The variance of a line's slope per sample over the tabled epochs, under each term. */
    private static final double[] SLOPES = new double[BasicTerms.COUNT];

    static {
        double n = TABLED_EPOCHS;
        double[] ofLag = new double[TABLED_EPOCHS];
        Arrays.setAll(
                ofLag,
                h -> (h == 0 ? 1 : 2)
                        * 12
                        * (n - h)
                        * (n * n - 2 * n * h - 2.0 * h * h - 1)
                        / Math.pow(n * (n * n - 1), 2));
        for (int term = 0; term < BasicTerms.COUNT; term++) {
            double[] lags = BasicTerms.autocovariance(term, new Grid(TABLED_EPOCHS, 1), TABLED_EPOCHS)
                    .lags();
            double[] curve = WaveletEstimate.ofAutocovariance(lags, TABLED_LEVELS);
            for (int j = 0; j < TABLED_LEVELS; j++) {
                WAVELETS[j][term] = curve[j];
            }
            SLOPES[term] = Matrices.dot(ofLag, lags);
        }
    }

    private QuickAverage() {}

    /**
     * The half-width of the 95 % interval of a slope per sample; empty if the series is too short to say.
     *
     * @param observed the wavelet variances of the residuals
     * @param segments the epochs between one offset and the next
     */
    public static OptionalDouble halfWidth(double[] observed, Grid grid, int[] segments, double observedShare) {
        int epochs = grid.epochs();
        // The regressors take much of what is slower than the typical segment.
        double typical = Arrays.stream(segments)
                        .mapToDouble(length -> (double) length * length)
                        .sum()
                / epochs;
        int levels = Math.min(observed.length, WaveletEstimate.levels((int) typical));
        if (levels < FEWEST_LEVELS || Arrays.stream(observed).anyMatch(variance -> !(variance > 0))) {
            return OptionalDouble.empty();
        }
        double[][] expected = new double[levels][BasicTerms.COUNT];

        double[] logLengths = Arrays.stream(segments)
                .mapToDouble(length -> Math.log((double) length / TABLED_EPOCHS))
                .toArray();
        double gapFactor = Math.pow(observedShare, GAP_POWER);
        double[] ofSlope = new double[BasicTerms.COUNT];
        double[] dof = WeightedCandidates.dof(
                IntStream.range(0, levels)
                        .mapToDouble(j -> (epochs - (2 << j) + 1.0) / (2 << j))
                        .toArray(),
                observedShare);
        for (int term = 0; term < BasicTerms.COUNT; term++) {
            double kappa = term < BasicTerms.POWER_LAWS ? BasicTerms.kappa(term) : 0;
            double growth = Math.pow(2, -1 - kappa);
            for (int j = 0; j < levels; j++) {
                expected[j][term] = j < TABLED_LEVELS ? WAVELETS[j][term] : growth * expected[j - 1][term];
            }
            // As if the segments were independent, so that their information adds.
            double information = 0;
            for (double logLength : logLengths) {
                information += Math.exp((3 + kappa) * logLength);
            }
            ofSlope[term] = SLOPES[term] / information / gapFactor;
        }
        WeightedCandidates models = WeightedCandidates.of(PRIOR.candidates(expected, grid), expected, observed, dof);
        return OptionalDouble.of(HALF_WIDTH * Math.sqrt(Matrices.dot(models.meanVariances(), ofSlope)));
    }
}
