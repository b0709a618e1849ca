package io.driftline.internal.cpu;

import static io.driftline.internal.cpu.Leap.EPOCHS;

import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import io.driftline.internal.engine.Whitened;
import java.util.Arrays;

/**
 * The augmented Kalman filter, a {@link Leap} at a time: four epochs share each read and write of the state, and the
 * work between two dependent steps is long enough to hide their latency.
 *
 * <p>One symmetric matrix, with a row and a lane for each state and then for each column, holds the covariance of the
 * states, their estimates for each column, and minus the Gram matrix. All three take the same update.
 */
final class ForwardPass {
    /** Of the last leap. */
    final LeapRows rows;

    private final CpuKalmanFilter data;
    private final Loops loops;
    private final StateSpaceModel model;
    private final int states;
    private final Leap leap;
    private final Panels state;
    private final int size;
    private final double[] forecastCovariance = new double[EPOCHS * Loops.STRIDE];
    private final double[] scratch;
    private double logDeterminant;
    /** Of the variances not yet in that: a logarithm for each would cost a fifth of the pass. */
    private double product = 1;

    ForwardPass(CpuKalmanFilter data, StateSpaceModel model) {
        this.data = data;
        this.model = model;
        loops = data.loops();
        states = model.states();
        size = states + data.columns().count();
        state = Panels.zero(loops, states, size, size);
        leap = new Leap(model, state.width());
        System.arraycopy(leap.poles, 0, state.lanePoles(), 0, states);
        rows = LeapRows.zero(state.width());
        Arrays.fill(rows.signs(), states, size, -1);
        scratch = new double[states];
        // A step from nothing, driven by the initial covariance, leaves that and its forecasts.
        state.setDrive(model.initial());
        step();
        state.setDrive(leap.disturbance);
    }

    Leap leap() {
        return leap;
    }

    /** Takes in the epochs from this one on; false if the covariance is not positive definite. */
    boolean advance(int first) {
        loops.combine(rows.forecasts(), leap.byState, states, forecastCovariance);
        if (!factor(first)) {
            return false;
        }
        if (!leap.blocks.isEmpty()) {
            mixBlocks();
        }
        loops.eliminate(state, rows, leap.withNext, data.columns(), first);
        leap.moveTo(first + EPOCHS);
        step();
        return true;
    }

    private void step() {
        for (int index = 0; index < state.values().length; index++) {
            // Of the Gram matrix, the upper triangle is enough.
            int count = Math.clamp((index + 1L) * state.panel(), states, size);
            loops.step(state, index, count, rows.surprises(), rows, leap.byState);
        }
    }

    private void mixBlocks() {
        for (Block block : leap.blocks) {
            state.mixRows(block);
            state.mixLanes(block);
            for (double[] row : rows.forecasts()) {
                block.mix(row, block.first(), 1, scratch);
            }
        }
    }

    /** L·D·Lᵀ, written out. A gap has no precision, and so takes nothing from the rows below it. */
    private boolean factor(int first) {
        double[] l = rows.multipliers();
        double p0 = precision(first, 0, covariance(0, 0));
        double c10 = covariance(1, 0);
        double c20 = covariance(2, 0);
        double c30 = covariance(3, 0);
        l[4] = c10 * p0;
        l[8] = c20 * p0;
        l[12] = c30 * p0;
        double p1 = precision(first, 1, covariance(1, 1) - l[4] * c10);
        double c21 = covariance(2, 1) - l[8] * c10;
        double c31 = covariance(3, 1) - l[12] * c10;
        l[9] = c21 * p1;
        l[13] = c31 * p1;
        double p2 = precision(first, 2, covariance(2, 2) - l[8] * c20 - l[9] * c21);
        double c32 = covariance(3, 2) - l[12] * c20 - l[13] * c21;
        l[14] = c32 * p2;
        double p3 = precision(first, 3, covariance(3, 3) - l[12] * c30 - l[13] * c31 - l[14] * c32);
        return !Double.isNaN(p0 + p1 + p2 + p3);
    }

    private double covariance(int k, int earlier) {
        return forecastCovariance[k * Loops.STRIDE + earlier] + leap.within[k * EPOCHS + earlier];
    }

    private double precision(int first, int k, double ofForecast) {
        double precision = 0;
        if (first + k < data.mask().length && data.mask()[first + k] != 0) {
            double variance = ofForecast + model.whiteVariance(data.formalVariances(), first + k);
            precision = variance > 0 ? 1 / variance : Double.NaN;
            product *= variance;
            if (product > 1e100 || product < 1e-100) {
                logDeterminant += Math.log(product);
                product = 1;
            }
        }
        rows.precisions()[k] = precision;
        return precision;
    }

    /** After the last leap. */
    Whitened whitened() {
        double[][] gram = new double[size - states][size - states];
        for (int i = 0; i < gram.length; i++) {
            for (int k = i; k < gram.length; k++) {
                gram[i][k] = -state.get(states + i, states + k);
                gram[k][i] = gram[i][k];
            }
        }
        return new Whitened(logDeterminant + Math.log(product), gram);
    }
}
