package io.driftline.internal.engine;

import io.driftline.internal.engine.StateSpaceModel.Block;
import java.util.List;

/** Multiplies by the transition matrix T of a model, or by its transpose, in place. */
public record Transition(double[] poles, List<Block> blocks, double[] scratch) {
    public static Transition of(StateSpaceModel model) {
        return new Transition(model.poles(), model.blocks(), new double[model.states()]);
    }

    public Transition transposed() {
        return new Transition(poles, blocks.stream().map(Block::transposed).toList(), scratch);
    }

    /** x ← T·x. */
    public void apply(double[] x) {
        for (int i = 0; i < poles.length; i++) {
            x[i] *= poles[i];
        }
        mixBlocks(x);
    }

    private void mixBlocks(double[] x) {
        for (Block block : blocks) {
            block.mix(x, block.first(), 1, scratch);
        }
    }

    /** M ← T·M·Tᵀ. */
    public void sandwich(double[][] matrix) {
        for (int i = 0; i < poles.length; i++) {
            double[] row = matrix[i];
            double pole = poles[i];
            for (int k = 0; k < poles.length; k++) {
                row[k] *= pole * poles[k];
            }
            mixBlocks(row);
        }
        for (Block block : blocks) {
            int size = block.transition().length;
            double[] column = new double[size];
            for (int k = 0; k < poles.length; k++) {
                for (int i = 0; i < size; i++) {
                    column[i] = matrix[block.first() + i][k];
                }
                block.mix(column, 0, 1, scratch);
                for (int i = 0; i < size; i++) {
                    matrix[block.first() + i][k] = column[i];
                }
            }
        }
    }
}
