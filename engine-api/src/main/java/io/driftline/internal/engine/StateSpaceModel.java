package io.driftline.internal.engine;

import java.util.List;

/**
 * x(t) = T·x(t−1) + η(t), observed as loading·x(t) plus white noise. T is diagonal but for a few small blocks.
 *
 * @param poles the diagonal of T; 1 for the states of a block
 * @param loading before the carriers act on it; see {@link Loading}
 * @param disturbance the covariance of η
 * @param initial the covariance of x(0)
 * @param weightedVariance multiplies each epoch's formal variance, to add to {@code whiteVariance}
 */
public record StateSpaceModel(
        double[] poles,
        List<Block> blocks,
        double[] loading,
        List<Carrier> carriers,
        double[][] disturbance,
        double[][] initial,
        double whiteVariance,
        double weightedVariance) {

    /** A square part of T, on its diagonal from state {@code first} on. */
    public record Block(int first, double[][] transition) {
        public Block transposed() {
            double[][] transposed = new double[transition.length][transition.length];
            for (int i = 0; i < transition.length; i++) {
                for (int k = 0; k < transition.length; k++) {
                    transposed[k][i] = transition[i][k];
                }
            }
            return new Block(first, transposed);
        }

        /** Multiplies x[from], x[from + stride], … by the matrix. */
        public void mix(double[] x, int from, int stride, double[] scratch) {
            for (int i = 0; i < transition.length; i++) {
                double sum = 0;
                for (int k = 0; k < transition.length; k++) {
                    sum += transition[i][k] * x[from + k * stride];
                }
                scratch[i] = sum;
            }
            for (int i = 0; i < transition.length; i++) {
                x[from + i * stride] = scratch[i];
            }
        }
    }

    /**
     * At epoch t it multiplies the loading of {@code count} states from {@code first} on by cos(frequency·t − lag). Those
     * states must lie in no block, and their disturbances must be independent of the others'.
     */
    public record Carrier(int first, int count, double frequency, double lag) {}

    /** With a loading that does not change. */
    public StateSpaceModel(
            double[] poles,
            List<Block> blocks,
            double[] loading,
            double[][] disturbance,
            double[][] initial,
            double whiteVariance,
            double weightedVariance) {
        this(poles, blocks, loading, List.of(), disturbance, initial, whiteVariance, weightedVariance);
    }

    public StateSpaceModel withCarriers(List<Carrier> others) {
        return new StateSpaceModel(
                poles, blocks, loading, others, disturbance, initial, whiteVariance, weightedVariance);
    }

    /** The variance of the white noise at an epoch. */
    public double whiteVariance(double[] formalVariances, int epoch) {
        return whiteVariance + (weightedVariance == 0 ? 0 : weightedVariance * formalVariances[epoch]);
    }

    public int states() {
        return poles.length;
    }
}
