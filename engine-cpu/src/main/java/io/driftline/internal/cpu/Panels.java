package io.driftline.internal.cpu;

import io.driftline.internal.engine.StateSpaceModel.Block;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A matrix that a Kalman pass carries, with the decay and the drive of each entry. All three are stored in panels of
 * {@code panel} lanes, one after another, each with all its rows.
 *
 * @param width the lanes in a row, padding included
 */
public record Panels(int rows, int width, int panel, double[] values, double[] decay, double[] drive) {
    static Panels zero(Loops loops, int rows, int lanes) {
        int panel = loops.panel();
        int width = panel * Math.ceilDiv(lanes, panel);
        int size = rows * width;
        return new Panels(rows, width, panel, new double[size], new double[size], new double[size]);
    }

    int index(int row, int lane) {
        return (lane / panel * rows + row) * panel + lane % panel;
    }

    /** Multiplies the rows of a block, in every lane, by its matrix. */
    void mixRows(Block block) {
        for (int lane = 0; lane < width; lane += panel) {
            int first = lane * rows + block.first() * panel;
            mix(block, k -> first + k * panel, panel, 1);
        }
    }

    /** Multiplies the lanes of a block, in the first so many rows, by its matrix. */
    void mixLanes(Block block, int count) {
        mix(block, k -> index(0, block.first() + k), count, panel);
    }

    /** @param starts where each member of the first group lies; the other groups follow a stride apart */
    private void mix(Block block, IntUnaryOperator starts, int groups, int stride) {
        double[][] matrix = block.transition();
        if (matrix.length == 2) {
            mixPairs(matrix[0], matrix[1], starts.applyAsInt(0), starts.applyAsInt(1), groups, stride);
            return;
        }
        int[] at = IntStream.range(0, matrix.length).map(starts).toArray();
        double[] members = new double[at.length];
        double[] scratch = new double[at.length];
        for (int shift = 0; shift < groups * stride; shift += stride) {
            for (int k = 0; k < at.length; k++) {
                members[k] = values[at[k] + shift];
            }
            block.mix(members, 0, 1, scratch);
            for (int k = 0; k < at.length; k++) {
                values[at[k] + shift] = members[k];
            }
        }
    }

    /** Nearly every block has two states, and the general loops would take longer than the rest of the pass. */
    private void mixPairs(double[] top, double[] bottom, int first, int second, int groups, int stride) {
        for (int shift = 0; shift < groups * stride; shift += stride) {
            double x = values[first + shift];
            double y = values[second + shift];
            values[first + shift] = top[0] * x + top[1] * y;
            values[second + shift] = bottom[0] * x + bottom[1] * y;
        }
    }
}
