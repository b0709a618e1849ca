package io.driftline.internal.cpu;

import io.driftline.internal.engine.StateSpaceModel.Block;
import java.util.Arrays;

/**
 * What a Kalman pass carries from epoch to epoch: one row for each state, holding that row of the covariance and then
 * the state's estimate for each column of data. Both parts obey the same recursion, {@link Loops#kalmanStep}.
 *
 * <p>The matrices are stored in panels of {@code panel} lanes, one after another, each with all its rows.
 *
 * @param width the lanes in a row, padding included
 * @param scratch one panel row, for the step to use as it likes
 */
public record KalmanState(
        int rows, int width, int panel, double[] values, double[] decay, double[] drive, double[] scratch) {
    static KalmanState zero(Loops loops, int rows, int lanes) {
        int panel = loops.kalmanPanel(lanes);
        int width = panel * Math.ceilDiv(lanes, panel);
        int size = rows * width;
        return new KalmanState(
                rows, width, panel, new double[size], new double[size], new double[size], new double[panel]);
    }

    int index(int row, int lane) {
        return (lane / panel * rows + row) * panel + lane % panel;
    }

    /** Multiplies the rows of a block, in every lane, by its matrix. */
    void mixRows(Block block) {
        double[] mixed = new double[block.transition().length];
        for (int start = 0; start < width; start += panel) {
            for (int lane = 0; lane < panel; lane++) {
                block.mix(values, start * rows + block.first() * panel + lane, panel, mixed);
            }
        }
    }

    /** Multiplies the lanes of a block, in every row, by its matrix. */
    void mixLanes(Block block) {
        int size = block.transition().length;
        int[] inFirstRow = new int[size];
        Arrays.setAll(inFirstRow, k -> index(0, block.first() + k));
        double[] lanes = new double[size];
        double[] mixed = new double[size];
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < size; k++) {
                lanes[k] = values[inFirstRow[k] + row * panel];
            }
            block.mix(lanes, 0, 1, mixed);
            for (int k = 0; k < size; k++) {
                values[inFirstRow[k] + row * panel] = lanes[k];
            }
        }
    }
}
