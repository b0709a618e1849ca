package io.driftline.internal.likelihood;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.KalmanFilter;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Resolution;
import io.driftline.internal.noise.TermCache;
import java.util.List;
import java.util.stream.IntStream;

/** By Kalman passes: linear in the number of epochs, whatever the gaps. */
public final class StateSpaceSolver implements CovarianceSolver {
    private final Backend backend;
    private final Grid grid;
    private final KalmanFilter filter;
    private TermCache<StateSpaceModel> forms;
    private boolean fine;

    public StateSpaceSolver(Backend backend, Grid grid, double[] mask, double[][] columns) {
        this.backend = backend;
        this.grid = grid;
        filter = backend.kalmanFilter(mask, grid.formalVariances(), columns);
        forms = forms(Resolution.STANDARD);
    }

    private TermCache<StateSpaceModel> forms(Resolution resolution) {
        return new TermCache<>(term -> term.process().stateSpace(term.shape(), grid, resolution, backend));
    }

    private StateSpaceModel model(NoiseSum noise) {
        return noise.stateSpace(IntStream.range(0, noise.terms().size())
                .mapToObj(t -> forms.get(t, noise.terms().get(t)))
                .toList());
    }

    @Override
    public List<Whitened> whiten(List<NoiseSum> candidates) {
        return filter.whiten(candidates.stream().map(this::model).toList());
    }

    @Override
    public double[][] solve(NoiseSum noise) {
        return filter.solve(model(noise));
    }

    @Override
    public boolean refineFor(NoiseSum noise) {
        if (fine
                || noise.terms().stream()
                        .noneMatch(term -> term.variance() > 0 && term.process().needsFineResolution(term.shape()))) {
            return false;
        }
        fine = true;
        forms = forms(Resolution.FINE);
        return true;
    }

    @Override
    public void close() {
        filter.close();
    }
}
