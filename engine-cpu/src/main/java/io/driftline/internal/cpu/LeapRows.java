package io.driftline.internal.cpu;

/**
 * What one step of {@link Panels} reads and writes: for each of four epochs, a row of lanes.
 *
 * @param forecasts the combinations of the rows of the states that the last step made
 * @param surprises for each epoch, given those before it: the covariance of the next states with it, and minus its
 *     innovations
 * @param multipliers the unit lower factor of the covariance of the four observations, row after row of four
 * @param precisions the reciprocal variances of the innovations; zero for a gap
 * @param signs −1 in the lanes of the columns, and 0 in the others
 */
public record LeapRows(
        double[][] forecasts, double[][] surprises, double[] multipliers, double[] precisions, double[] signs) {
    static LeapRows zero(int width) {
        return new LeapRows(
                new double[Leap.EPOCHS][width],
                new double[Leap.EPOCHS][width],
                new double[Leap.EPOCHS * Leap.EPOCHS],
                new double[Leap.EPOCHS],
                new double[width]);
    }
}
