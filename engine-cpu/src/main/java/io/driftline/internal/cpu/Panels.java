package io.driftline.internal.cpu;

import io.driftline.internal.engine.StateSpaceModel.Block;
import java.util.Arrays;

/**
 * A matrix cut into panels of a few lanes. Each is an array of its own, row after row, which spares the kernels most of
 * their bounds checks.
 *
 * @param states how many of its first rows decay and are driven; the others only gather
 * @param width the lanes, rounded up to whole panels
 * @param drive added to the rows of the states at each step, and laid out as they are
 * @param lanePoles the factor by which each lane decays
 */
public record Panels(int states, int width, int panel, double[][] values, double[][] drive, double[] lanePoles) {
    static Panels zero(Loops loops, int states, int rows, int lanes) {
        int panel = loops.panel();
        int count = Math.ceilDiv(lanes, panel);
        double[] lanePoles = new double[count * panel];
        Arrays.fill(lanePoles, 0, lanes, 1);
        return new Panels(
                states,
                count * panel,
                panel,
                new double[count][rows * panel],
                new double[count][states * panel],
                lanePoles);
    }

    double get(int row, int lane) {
        return values[lane / panel][row * panel + lane % panel];
    }

    /** From a matrix with a row and a lane for each state. */
    void setDrive(double[][] matrix) {
        for (int i = 0; i < states; i++) {
            for (int lane = 0; lane < states; lane += panel) {
                System.arraycopy(matrix[i], lane, drive[lane / panel], i * panel, Math.min(panel, states - lane));
            }
        }
    }

    /** Multiplies the rows of a block by its matrix. */
    void mixRows(Block block) {
        int size = block.transition().length;
        int first = block.first() * panel;
        for (double[] own : values) {
            if (size == 2) {
                mixPairs(block, own, first, own, first + panel, panel, 1);
            } else {
                double[] scratch = new double[size];
                for (int lane = 0; lane < panel; lane++) {
                    block.mix(own, first + lane, panel, scratch);
                }
            }
        }
    }

    /** The same for its lanes, in the rows of the states. They may lie in several panels. */
    void mixLanes(Block block) {
        int size = block.transition().length;
        int first = block.first();
        if (size == 2) {
            int second = first + 1;
            mixPairs(
                    block, values[first / panel], first % panel, values[second / panel], second % panel, states, panel);
            return;
        }
        double[] members = new double[size];
        double[] scratch = new double[size];
        for (int row = 0; row < states; row++) {
            for (int k = 0; k < size; k++) {
                members[k] = get(row, first + k);
            }
            block.mix(members, 0, 1, scratch);
            for (int k = 0; k < size; k++) {
                values[(first + k) / panel][row * panel + (first + k) % panel] = members[k];
            }
        }
    }

    private static void mixPairs(Block block, double[] xs, int xFrom, double[] ys, int yFrom, int count, int stride) {
        double[] top = block.transition()[0];
        double[] bottom = block.transition()[1];
        for (int shift = 0; shift < count * stride; shift += stride) {
            double x = xs[xFrom + shift];
            double y = ys[yFrom + shift];
            xs[xFrom + shift] = top[0] * x + top[1] * y;
            ys[yFrom + shift] = bottom[0] * x + bottom[1] * y;
        }
    }
}
