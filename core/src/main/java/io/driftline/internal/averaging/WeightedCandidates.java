package io.driftline.internal.averaging;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The candidates that the wavelet variances allow.
 *
 * @param weights sum to 1
 * @param scales for each, the expected factor on all its variances
 */
record WeightedCandidates(NoiseCandidate[] candidates, double[] weights, double[] scales) {
    /** No model is right to better than this many degrees of freedom, so short periods cannot dictate long ones. */
    private static final double MOST_DOF = 50;

    /** Overlapping filters give this many for each one that would fit side by side. */
    private static final double OVERLAP = 1.2;

    /** In the logarithm of the weight, below the best. */
    private static final double NEGLIGIBLE = -16;

    /** Campaigns would otherwise be left with nothing. */
    private static final double LEAST_OBSERVED_SHARE = 0.5;

    /** With two or fewer in all, a variance would have no mean. */
    private static final double LEAST_TOTAL_DOF = 4;

    /**
     * The degrees of freedom of each level's variance. Slow noise leaks through gaps into every level at once, so that the
     * levels of a gappy series say much the same, and count for less.
     *
     * @param filters for each level, how many of its filters would fit side by side
     */
    static double[] dof(double[] filters, double observedShare) {
        double[] dof = Arrays.stream(filters)
                .map(count -> 1 / (1 / Math.max(1, OVERLAP * count) + 1 / MOST_DOF))
                .toArray();
        double factor = Math.max(
                Math.pow(Math.max(observedShare, LEAST_OBSERVED_SHARE), 2),
                LEAST_TOTAL_DOF / Arrays.stream(dof).sum());
        return Arrays.stream(dof).map(each -> factor * each).toArray();
    }

    /**
     * Takes each level's variance as its expectation times an independent χ² over its degrees of freedom, and integrates
     * out the overall scale.
     *
     * @param expected for each level, under each term
     * @param dof of each level
     */
    static WeightedCandidates of(NoiseCandidate[] all, double[][] expected, double[] observed, double[] dof) {
        double total = Arrays.stream(dof).sum();
        double[] logWeights = new double[all.length];
        double[] scales = new double[all.length];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < all.length; i++) {
            double misfit = 0;
            double logSize = 0;
            for (int j = 0; j < dof.length; j++) {
                double model = all[i].combine(expected[j]);
                misfit += dof[j] * observed[j] / model;
                logSize += dof[j] * Math.log(model);
            }
            scales[i] = misfit / (total - 2);
            logWeights[i] = -0.5 * (logSize + total * Math.log(misfit));
            best = Math.max(best, logWeights[i]);
        }
        double top = best;
        int[] kept = IntStream.range(0, all.length)
                .filter(i -> logWeights[i] - top > NEGLIGIBLE)
                .toArray();
        double[] weights = Arrays.stream(kept)
                .mapToDouble(i -> Math.exp(logWeights[i] - top))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / sum);
        return new WeightedCandidates(
                Arrays.stream(kept).mapToObj(i -> all[i]).toArray(NoiseCandidate[]::new),
                weights,
                Arrays.stream(kept).mapToDouble(i -> scales[i]).toArray());
    }

    /** For each candidate, a quantity that is linear in the noise's covariance, from its value under each term. */
    double[] each(double[] byTerm) {
        double[] values = new double[weights.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = scales[i] * candidates[i].combine(byTerm);
        }
        return values;
    }

    /** Of each term. */
    double[] meanVariances() {
        double[] variances = new double[BasicTerms.COUNT];
        for (int i = 0; i < weights.length; i++) {
            candidates[i].addTo(variances, weights[i] * scales[i]);
        }
        return variances;
    }

    /** So many indices, each occurring in proportion to its weight. */
    int[] resampled(int count) {
        int[] indices = new int[count];
        double below = weights[0];
        for (int k = 0, i = 0; k < count; k++) {
            while (below < (k + 0.5) / count && i < weights.length - 1) {
                below += weights[++i];
            }
            indices[k] = i;
        }
        return indices;
    }
}
