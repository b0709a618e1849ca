package io.driftline.internal.gpu;

import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.Whitened;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Likelihood passes on the device. The one backward pass that a fit may need is left to the host. */
final class CudaKalmanFilter implements KalmanFilter {
    private final Dispatcher dispatcher;
    private final KalmanFilter onHost;
    private final int epochs;
    private final int columns;
    private final ResidentColumns data;

    CudaKalmanFilter(
            Dispatcher dispatcher,
            ResidentPool pool,
            KalmanFilter onHost,
            double[] mask,
            double[] formalVariances,
            double[][] columns) {
        this.dispatcher = dispatcher;
        this.onHost = onHost;
        epochs = mask.length;
        this.columns = columns.length;
        double[][] all = new double[2 + columns.length][];
        all[0] = mask;
        // The kernel multiplies these by zero if they are not wanted, so none may be NaN.
        all[1] = Arrays.stream(Arrays.copyOf(formalVariances, epochs))
                .map(variance -> Double.isFinite(variance) ? variance : 0)
                .toArray();
        System.arraycopy(columns, 0, all, 2, columns.length);
        data = new ResidentColumns(pool, epochs, all, false);
    }

    @Override
    public List<Whitened> whiten(List<StateSpaceModel> candidates) {
        var program = new Program(epochs);
        Address placed = data.in(program).columns();
        long resultSize = 1 + (long) columns * columns;
        Address results = program.output(candidates.size() * resultSize);
        long states =
                candidates.stream().mapToInt(StateSpaceModel::states).max().orElse(0);
        long work = states * (2 * states + columns + 4) + columns * (columns + 1L);
        program.launch(Kernel.KALMAN, candidates.size(), work, i -> {
            StateSpaceModel model = candidates.get((int) i);
            return List.of(
                    program.input(packed(model)),
                    model.states(),
                    model.carriers().size(),
                    model.blocks().size(),
                    placed,
                    epochs,
                    columns,
                    results.plus(i * resultSize));
        });
        dispatcher.run(program);
        List<Whitened> whitened = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Address result = results.plus(i * resultSize);
            double logDeterminant = program.read(result, 1)[0];
            whitened.add(
                    Double.isFinite(logDeterminant)
                            ? new Whitened(logDeterminant, program.read(result.plus(1), columns, columns))
                            : Whitened.failed());
        }
        return whitened;
    }

    /** As kalman.cuh describes. */
    private static double[] packed(StateSpaceModel model) {
        List<double[]> parts = new ArrayList<>(List.of(
                new double[] {model.whiteVariance(), model.weightedVariance()}, model.poles(), model.loading()));
        parts.addAll(List.of(model.disturbance()));
        parts.addAll(List.of(model.initial()));
        for (StateSpaceModel.Carrier carrier : model.carriers()) {
            parts.add(new double[] {
                carrier.first(), carrier.count(), carrier.frequency() / Math.PI, carrier.lag() / Math.PI
            });
        }
        for (StateSpaceModel.Block block : model.blocks()) {
            parts.add(new double[] {block.first(), block.transition().length});
            parts.addAll(List.of(block.transition()));
        }
        return parts.stream().flatMapToDouble(DoubleStream::of).toArray();
    }

    @Override
    public double[][] solve(StateSpaceModel model) {
        return onHost.solve(model);
    }

    @Override
    public void close() {
        data.close();
        onHost.close();
    }
}
