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
record CpuKalmanFilter(Loops loops, double[] mask, double[] formalVariances, double[][] columns)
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
        int size = model.states() + columns.length;
        Deque<Trace> traces = new ArrayDeque<>();
        for (int first = 0; first < mask.length; first += EPOCHS) {
            if (!pass.advance(first)) {
                throw new IllegalArgumentException("the covariance is not positive definite");
            }
            double[][] surprises = new double[EPOCHS][];
            Arrays.setAll(surprises, k -> Arrays.copyOf(pass.surprises[k], size));
            traces.push(new Trace(surprises, pass.multipliers.clone(), pass.precisions.clone()));
        }
        return backward(pass.leap(), traces);
    }

    /** u = L⁻ᵀ·D⁻¹·(innovations − gains·m), and then m ← (T⁴)ᵀ·m + loadingsᵀ·u. */
    private double[][] backward(Leap leap, Deque<Trace> traces) {
        int states = leap.poles.length;
        Panels later = Panels.zero(loops, states, columns.length);
        for (int i = 0; i < states; i++) {
            for (int c = 0; c < columns.length; c++) {
                later.decay()[later.index(i, c)] = leap.poles[i];
            }
        }
        List<Block> transposed = leap.blocks.stream().map(Block::transposed).toList();
        double[][] solution = new double[columns.length][mask.length];
        double[][] rows = new double[EPOCHS][later.width()];
        double[] negated = {-1, -1, -1, -1};
        while (!traces.isEmpty()) {
            Trace trace = traces.pop();
            int first = traces.size() * EPOCHS;
            for (int lane = 0; lane < later.width(); lane += later.panel()) {
                loops.combineRows(trace.surprises, later.values(), lane * states, states, rows, lane);
            }
            substitute(trace, states, rows);
            for (int k = 0; k < Math.min(EPOCHS, mask.length - first); k++) {
                for (int c = 0; c < solution.length; c++) {
                    solution[c][first + k] = rows[k][c];
                }
            }
            leap.moveTo(first);
            transposed.forEach(later::mixRows);
            for (int lane = 0; lane < later.width(); lane += later.panel()) {
                loops.updateRows(later, lane, states, leap.loadings, negated, rows);
            }
        }
        return solution;
    }

    private void substitute(Trace trace, int states, double[][] rows) {
        double[] l = trace.multipliers;
        double[] p = trace.precisions;
        double[][] surprises = trace.surprises;
        for (int c = 0; c < columns.length; c++) {
            double u3 = -p[3] * (surprises[3][states + c] + rows[3][c]);
            double u2 = -p[2] * (surprises[2][states + c] + rows[2][c]) - l[14] * u3;
            double u1 = -p[1] * (surprises[1][states + c] + rows[1][c]) - l[13] * u3 - l[9] * u2;
            rows[0][c] = -p[0] * (surprises[0][states + c] + rows[0][c]) - l[12] * u3 - l[8] * u2 - l[4] * u1;
            rows[1][c] = u1;
            rows[2][c] = u2;
            rows[3][c] = u3;
        }
    }

    @Override
    public void close() {
        // Everything is on the heap.
    }
}
