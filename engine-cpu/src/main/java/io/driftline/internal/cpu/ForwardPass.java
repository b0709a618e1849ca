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
    /** For each epoch of the last leap, given those before it: the covariance of the next states with it, and minus its innovations. */
    final double[][] surprises;
    /** The unit lower factor of the covariance of its observations, laid out as {@link Leap#within}. */
    final double[] multipliers = new double[EPOCHS * EPOCHS];
    /** The reciprocal variances of the innovations; zero for a gap. */
    final double[] precisions = new double[EPOCHS];

    private final CpuKalmanFilter data;
    private final Loops loops;
    private final StateSpaceModel model;
    private final int states;
    private final Leap leap;
    private final Panels state;
    private final double[] lanePoles;
    private final double[][] forecastCovariance;
    private final double[] scratch;
    private double logDeterminant;
    /** Of the variances not yet in that: a logarithm for each would cost a fifth of the pass. */
    private double product = 1;

    ForwardPass(CpuKalmanFilter data, StateSpaceModel model) {
        this.data = data;
        this.model = model;
        loops = data.loops();
        states = model.states();
        int size = states + data.columns().length;
        state = Panels.zero(loops, size, size);
        leap = new Leap(model, state.width(), state.panel());
        lanePoles = Arrays.copyOf(leap.poles, state.width());
        Arrays.fill(lanePoles, states, size, 1);
        for (int i = 0; i < size; i++) {
            for (int k = i < states ? 0 : states; k < size; k++) {
                int at = state.index(i, k);
                state.decay()[at] = lanePoles[i] * lanePoles[k];
                if (k < states) {
                    state.values()[at] = model.initial()[i][k];
                    state.drive()[at] = leap.disturbance[i][k];
                }
            }
        }
        surprises = new double[EPOCHS][state.width()];
        forecastCovariance = new double[EPOCHS][state.panel()];
        scratch = new double[states];
    }

    Leap leap() {
        return leap;
    }

    /** Takes in the epochs from this one on; false if the covariance is not positive definite. */
    boolean advance(int first) {
        leap.moveTo(first);
        for (int lane = 0; lane < state.width(); lane += state.panel()) {
            loops.combineRows(leap.loadings, state.values(), lane * state.rows(), states, surprises, lane);
        }
        loops.combineRows(surprises, leap.loadingsByState, 0, states, forecastCovariance, 0);
        loadObservations(first);
        if (!factor(first)) {
            return false;
        }
        if (!leap.blocks.isEmpty()) {
            mixBlocks();
        }
        loops.eliminate(surprises, lanePoles, leap.withNext, multipliers);
        for (int lane = 0; lane < state.width(); lane += state.panel()) {
            // Of the Gram matrix, the upper triangle is enough.
            loops.updateRows(
                    state,
                    lane,
                    Math.clamp(lane + state.panel(), states, state.rows()),
                    surprises,
                    precisions,
                    surprises);
        }
        return true;
    }

    private void mixBlocks() {
        for (Block block : leap.blocks) {
            state.mixRows(block);
            state.mixLanes(block, states);
            for (double[] row : surprises) {
                block.mix(row, block.first(), 1, scratch);
            }
        }
    }

    private void loadObservations(int first) {
        double[][] columns = data.columns();
        // Epochs beyond the end count as gaps, so any value will do for them.
        int last = data.mask().length - 1;
        int second = Math.min(first + 1, last);
        int third = Math.min(first + 2, last);
        int fourth = Math.min(first + 3, last);
        double[] row0 = leap.withNext[0];
        double[] row1 = leap.withNext[1];
        double[] row2 = leap.withNext[2];
        double[] row3 = leap.withNext[3];
        for (int c = 0; c < columns.length; c++) {
            double[] column = columns[c];
            row0[states + c] = -column[first];
            row1[states + c] = -column[second];
            row2[states + c] = -column[third];
            row3[states + c] = -column[fourth];
        }
    }

    /** L·D·Lᵀ, written out. A gap has no precision, and so takes nothing from the rows below it. */
    private boolean factor(int first) {
        double[] l = multipliers;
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
        return forecastCovariance[k][earlier] + leap.within[k * EPOCHS + earlier];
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
        precisions[k] = precision;
        return precision;
    }

    /** After the last leap. */
    Whitened whitened() {
        double[][] gram = new double[data.columns().length][data.columns().length];
        for (int i = 0; i < gram.length; i++) {
            for (int k = i; k < gram.length; k++) {
                gram[i][k] = -state.values()[state.index(states + i, states + k)];
                gram[k][i] = gram[i][k];
            }
        }
        return new Whitened(logDeterminant + Math.log(product), gram);
    }
}
