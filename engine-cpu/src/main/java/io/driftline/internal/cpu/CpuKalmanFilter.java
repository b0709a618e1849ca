package io.driftline.internal.cpu;

import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.Loading;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import io.driftline.internal.engine.Whitened;
import java.util.Arrays;
import java.util.List;

/**
 * The augmented Kalman filter: every column goes through the same gains, and the scaled innovations are the whitened
 * columns. A gap skips the update.
 *
 * <p>Each epoch has a forecast row, laid out like a row of the {@link KalmanState}: the covariance g of the states with
 * the forecast, then each column's forecast less its observation.
 */
record CpuKalmanFilter(Loops loops, double[] mask, double[] formalVariances, double[][] columns)
        implements KalmanFilter {
    /** Epochs whose forecast rows are held at a time, within the first-level cache. */
    private static final int CHUNK = 64;

    /** Receives the forecast rows of some epochs, with each one's reciprocal innovation variance; zero for a gap. */
    private interface Sink {
        void accept(int firstEpoch, int count, double[] forecasts, int width, double[] precisions);
    }

    @Override
    public List<Whitened> whiten(List<StateSpaceModel> candidates) {
        return candidates.stream().map(this::whiten).toList();
    }

    private Whitened whiten(StateSpaceModel model) {
        int size = columns.length;
        double[][] gram = new double[size][size];
        double logDeterminant = forward(
                model,
                (_, count, forecasts, width, precisions) ->
                        loops.addOuterProducts(forecasts, model.states(), width, count, precisions, gram));
        return Double.isNaN(logDeterminant) ? Whitened.failed() : new Whitened(logDeterminant, gram);
    }

    /** Returns ln |Σ|, or NaN. */
    private double forward(StateSpaceModel model, Sink sink) {
        int states = model.states();
        KalmanState state = KalmanState.zero(loops, states, states + columns.length);
        int width = state.width();
        var loading = new Loading(model, width);
        double[] forecasts = new double[(CHUNK + 1) * width + Loops.SLACK];
        double forecastVariance = start(model, loading.at(0), state, forecasts);
        double[] precisions = new double[CHUNK];
        double[] mixed = new double[width];
        double[] scratch = new double[states];
        double logDeterminant = 0;
        for (int first = 0; first < mask.length; first += CHUNK) {
            int count = Math.min(CHUNK, mask.length - first);
            loadObservations(forecasts, states, width, first + 1, Math.min(count, mask.length - first - 1));
            // Products of a few variances at a time: a logarithm for each would cost a tenth of the pass.
            double product = 1;
            for (int i = 0; i < count; i++) {
                precisions[i] = 0;
                if (mask[first + i] != 0) {
                    double variance = forecastVariance + model.whiteVariance(formalVariances, first + i);
                    if (!(variance > 0)) {
                        return Double.NaN;
                    }
                    precisions[i] = 1 / variance;
                    product *= variance;
                    if (product > 1e100 || product < 1e-100) {
                        logDeterminant += Math.log(product);
                        product = 1;
                    }
                }
                double[] row = forecasts;
                int at = i * width;
                if (!model.blocks().isEmpty()) {
                    System.arraycopy(forecasts, at, mixed, 0, width);
                    row = mixed;
                    at = 0;
                    for (Block block : model.blocks()) {
                        state.mixRows(block);
                        state.mixLanes(block);
                        block.mix(mixed, block.first(), 1, scratch);
                    }
                }
                forecastVariance = loops.kalmanStep(
                        state, row, row, at, precisions[i], loading.at(first + i + 1), forecasts, (i + 1) * width);
            }
            logDeterminant += Math.log(product);
            sink.accept(first, count, forecasts, width, precisions);
            System.arraycopy(forecasts, count * width, forecasts, 0, width);
        }
        return logDeterminant;
    }

    /** Fills the state and the first forecast row, and returns the variance of that forecast. */
    private double start(StateSpaceModel model, double[] loading, KalmanState state, double[] forecast) {
        int states = model.states();
        double variance = 0;
        for (int i = 0; i < states; i++) {
            for (int k = 0; k < states; k++) {
                int at = state.index(i, k);
                state.values()[at] = model.initial()[i][k];
                state.decay()[at] = model.poles()[i] * model.poles()[k];
                state.drive()[at] = model.disturbance()[i][k];
                forecast[i] += model.initial()[i][k] * loading[k];
            }
            variance += loading[i] * forecast[i];
            for (int c = 0; c < columns.length; c++) {
                state.decay()[state.index(i, states + c)] = model.poles()[i];
            }
        }
        for (int c = 0; c < columns.length; c++) {
            forecast[states + c] = -columns[c][0];
        }
        return variance;
    }

    /** Into the rows after the first, to which the steps add their forecasts. */
    private void loadObservations(double[] forecasts, int states, int width, int firstEpoch, int count) {
        Arrays.fill(forecasts, width, forecasts.length, 0);
        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            for (int i = 0, at = width + states + c; i < count; i++, at += width) {
                forecasts[at] = -column[firstEpoch + i];
            }
        }
    }

    @Override
    public double[][] solve(StateSpaceModel model) {
        int states = model.states();
        double[][] solution = new double[columns.length][mask.length];
        double[] gains = new double[Math.multiplyExact(mask.length, states)];
        double logDeterminant = forward(model, (first, count, forecasts, width, precisions) -> {
            for (int i = 0; i < count; i++) {
                for (int s = 0; s < states; s++) {
                    gains[(first + i) * states + s] = precisions[i] * forecasts[i * width + s];
                }
                for (int c = 0; c < solution.length; c++) {
                    solution[c][first + i] = -precisions[i] * forecasts[i * width + states + c];
                }
            }
        });
        if (Double.isNaN(logDeterminant)) {
            throw new IllegalArgumentException("the covariance is not positive definite");
        }
        backward(model, gains, solution);
        return solution;
    }

    /**
     * u(t) = v(t)/f(t) − k(t)·m(t) and m(t−1) = Tᵀ·(m(t) + loading·u(t)): the forward recursion with its roles swapped.
     */
    private void backward(StateSpaceModel model, double[] gains, double[][] solution) {
        int states = model.states();
        KalmanState state = KalmanState.zero(loops, states, solution.length);
        for (int i = 0; i < states; i++) {
            for (int c = 0; c < solution.length; c++) {
                state.decay()[state.index(i, c)] = model.poles()[i];
            }
        }
        List<Block> transposed = model.blocks().stream().map(Block::transposed).toList();
        var loadings = new Loading(model, states);
        double[] loading = new double[states];
        double[] scratch = new double[states];
        double[] negatedGain = new double[states + state.width()];
        double[] later = new double[state.width()];
        double[] earlier = new double[state.width()];
        for (int t = mask.length - 1; t > 0; t--) {
            for (int c = 0; c < solution.length; c++) {
                later[c] = solution[c][t];
                earlier[c] = solution[c][t - 1];
            }
            for (int s = 0; s < states; s++) {
                negatedGain[s] = -gains[(t - 1) * states + s];
            }
            System.arraycopy(loadings.at(t), 0, loading, 0, states);
            for (Block block : transposed) {
                state.mixRows(block);
                block.mix(loading, block.first(), 1, scratch);
            }
            loops.kalmanStep(state, loading, later, 0, -1, negatedGain, earlier, 0);
            for (int c = 0; c < solution.length; c++) {
                solution[c][t - 1] = earlier[c];
            }
        }
    }

    @Override
    public void close() {
        // Everything is on the heap.
    }
}
