package io.driftline.internal.noise;

import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import io.driftline.internal.engine.StateSpaceModel.Carrier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Builds state-space models. */
final class StateSpaces {
    private StateSpaces() {}

    static StateSpaceModel white(double variance, double weightedVariance) {
        return new StateSpaceModel(
                new double[0], List.of(), new double[0], new double[0][], new double[0][], variance, weightedVariance);
    }

    /**
     * Σ weights[i] · x<sub>i</sub>, where x<sub>i</sub>(t) = exp(−rates[i]) · x<sub>i</sub>(t−1) + η(t) for one unit
     * noise η.
     *
     * @param history how many samples η had run for before the first epoch; infinite for a stationary start
     */
    static StateSpaceModel exponentials(double[] rates, double[] weights, double history) {
        int size = rates.length;
        double[][] disturbance = new double[size][size];
        double[][] initial = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(disturbance[i], 1);
            for (int k = 0; k <= i; k++) {
                double rate = rates[i] + rates[k];
                initial[i][k] = rate == 0 ? history + 1 : Math.expm1(-rate * (history + 1)) / Math.expm1(-rate);
                initial[k][i] = initial[i][k];
            }
        }
        double[] poles = Arrays.stream(rates).map(rate -> Math.exp(-rate)).toArray();
        return new StateSpaceModel(poles, List.of(), weights, disturbance, initial, 0, 0);
    }

    /** The first state of a stationary x(t) = transition · x(t−1) + noise with the given covariance. */
    static StateSpaceModel firstStateOf(double[][] transition, double[][] disturbance) {
        int size = transition.length;
        var matrix = new DMatrixRMaj(transition);
        DMatrixRMaj lyapunov = CommonOps_DDRM.identity(size * size);
        CommonOps_DDRM.subtractEquals(lyapunov, CommonOps_DDRM.kron(matrix, matrix, null));
        var stationary = new DMatrixRMaj(size * size, 1);
        CommonOps_DDRM.solve(lyapunov, new DMatrixRMaj(new DMatrixRMaj(disturbance).data), stationary);
        stationary.reshape(size, size, true);
        double[] poles = new double[size];
        Arrays.fill(poles, size == 1 ? transition[0][0] : 1);
        List<Block> blocks = size == 1 ? List.of() : List.of(new Block(0, transition));
        double[] loading = Arrays.copyOf(new double[] {1}, size);
        return new StateSpaceModel(poles, blocks, loading, disturbance, stationary.get2DData(), 0, 0);
    }

    /** The sum of independent parts, each times its variance. */
    static StateSpaceModel sum(List<StateSpaceModel> parts, double[] variances) {
        int size = parts.stream().mapToInt(StateSpaceModel::states).sum();
        double[] poles = new double[size];
        double[] loading = new double[size];
        double[][] disturbance = new double[size][size];
        double[][] initial = new double[size][size];
        List<Block> blocks = new ArrayList<>();
        List<Carrier> carriers = new ArrayList<>();
        double white = 0;
        double weighted = 0;
        for (int p = 0, first = 0; p < parts.size(); first += parts.get(p++).states()) {
            StateSpaceModel part = parts.get(p);
            for (int i = 0; i < part.states(); i++) {
                poles[first + i] = part.poles()[i];
                loading[first + i] = part.loading()[i];
                for (int k = 0; k < part.states(); k++) {
                    disturbance[first + i][first + k] = variances[p] * part.disturbance()[i][k];
                    initial[first + i][first + k] = variances[p] * part.initial()[i][k];
                }
            }
            for (Block block : part.blocks()) {
                blocks.add(new Block(first + block.first(), block.transition()));
            }
            for (Carrier carrier : part.carriers()) {
                carriers.add(new Carrier(first + carrier.first(), carrier.count(), carrier.frequency(), carrier.lag()));
            }
            white += variances[p] * part.whiteVariance();
            weighted += variances[p] * part.weightedVariance();
        }
        return new StateSpaceModel(poles, blocks, loading, carriers, disturbance, initial, white, weighted);
    }
}
