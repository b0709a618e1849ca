package io.driftline.internal.engine;

import java.util.List;

/**
 * x(t) = T·x(t−1) + η(t), observed as loading·x(t) plus white noise. T is diagonal but for a few small blocks.
 *
 * @param poles the diagonal of T; 1 for the states of a block
 * @param disturbance the covariance of η
 * @param initial the covariance of x(0)
 * @param weightedVariance multiplies each epoch's formal variance, to add to {@code whiteVariance}
 */
public record StateSpaceModel(
        double[] poles,
        List<Block> blocks,
        double[] loading,
        double[][] disturbance,
        double[][] initial,
        double whiteVariance,
        double weightedVariance) {

    /** A square part of T, on its diagonal from state {@code first} on. */
    public record Block(int first, double[][] transition) {}

    public int states() {
        return poles.length;
    }
}
