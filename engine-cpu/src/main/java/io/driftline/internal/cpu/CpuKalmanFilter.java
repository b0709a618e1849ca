package io.driftline.internal.cpu;

import static io.driftline.internal.cpu.Leap.EPOCHS;

import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import io.driftline.internal.engine.Whitened;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Every column goes through the same gains, and the scaled innovations are the whitened columns. */
record CpuKalmanFilter(Loops loops, double[] mask, double[] formalVariances, EpochRows columns)
        implements KalmanFilter {
    /** What the way back needs of one {@link ForwardPass#advance}. */
    private record Trace(double[][] surprises, double[] multipliers, double[] precisions) {}

    @Override
    public List<Whitened> whiten(List<StateSpaceModel> candidates) {
        return candidates.stream().map(this::whiten).toList();
    }

    private Whitened whiten(StateSpaceModel model) {
        var pass = new ForwardPass(this, model);
        for (int first = 0; first < mask.length; first += EPOCHS) {
            if (!pass.advance(first)) {
                return Whitened.failed();
            }
        }
        return pass.whitened();
    }

    @Override
    public double[][] solve(StateSpaceModel model) {
        var pass = new ForwardPass(this, model);
        int size = model.states() + columns.count();
        Deque<Trace> traces = new ArrayDeque<>();
        for (int first = 0; first < mask.length; first += EPOCHS) {
            if (!pass.advance(first)) {
                throw new IllegalArgumentException("the covariance is not positive definite");
            }
            double[][] surprises = new double[EPOCHS][];
            Arrays.setAll(surprises, k -> Arrays.copyOf(pass.rows.surprises()[k], size));
            traces.push(new Trace(
                    surprises,
                    pass.rows.multipliers().clone(),
                    pass.rows.precisions().clone()));
        }
        return backward(pass.leap(), traces);
    }

    /** u = L⁻ᵀ·D⁻¹·(innovations − gains·m), and then m ← (T⁴)ᵀ·m + loadingsᵀ·u. */
    private double[][] backward(Leap leap, Deque<Trace> traces) {
        int states = leap.poles.length;
        Panels later = Panels.zero(loops, states, states, columns.count());
        LeapRows rows = LeapRows.zero(later.width());
        Arrays.fill(rows.precisions(), -1);
        double[] gains = leap.byState.clone();
        List<Block> transposed = leap.blocks.stream().map(Block::transposed).toList();
        double[][] solution = new double[columns.count()][mask.length];
        while (true) {
            int first = (traces.size() - 1) * EPOCHS;
            substitute(traces.pop(), states, rows.forecasts(), rows.surprises());
            for (int k = 0; k < Math.min(EPOCHS, mask.length - first); k++) {
                for (int c = 0; c < solution.length; c++) {
                    solution[c][first + k] = rows.surprises()[k][c];
                }
            }
            if (traces.isEmpty()) {
                return solution;
            }
            for (int k = 0; k < EPOCHS; k++) {
                double[] earlier = traces.element().surprises[k];
                for (int i = 0; i < states; i++) {
                    gains[i * Loops.STRIDE + k] = earlier[i];
                }
            }
            leap.moveTo(first);
            transposed.forEach(later::mixRows);
            for (int index = 0; index < later.values().length; index++) {
                loops.step(later, index, states, leap.loadings, rows, gains);
            }
        }
    }

    private void substitute(Trace trace, int states, double[][] rows, double[][] u) {
        double[] l = trace.multipliers;
        double[] p = trace.precisions;
        double[][] surprises = trace.surprises;
        for (int c = 0; c < columns.count(); c++) {
            double u3 = -p[3] * (surprises[3][states + c] + rows[3][c]);
            double u2 = -p[2] * (surprises[2][states + c] + rows[2][c]) - l[14] * u3;
            double u1 = -p[1] * (surprises[1][states + c] + rows[1][c]) - l[13] * u3 - l[9] * u2;
            u[0][c] = -p[0] * (surprises[0][states + c] + rows[0][c]) - l[12] * u3 - l[8] * u2 - l[4] * u1;
            u[1][c] = u1;
            u[2][c] = u2;
            u[3][c] = u3;
        }
    }

    @Override
    public void close() {
        // Everything is on the heap.
    }
}
