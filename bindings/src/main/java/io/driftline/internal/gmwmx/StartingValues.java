package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.Term;
import io.driftline.internal.regression.LeastSquares;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Quick estimates of the noise for other methods to start from: the first step of GMWMX, on rough curves if they do.
 *
 * @param basins one for each minimum of the match, the best first
 * @param rivals other noise that matches nearly as well; there is some only where the data say little about a shape
 */
public record StartingValues(List<NoiseSum> basins, List<NoiseSum> rivals) {

    public static StartingValues of(Backend backend, LeastSquares regression, NoiseSpace space) {
        WaveletEstimate wavelets = WaveletEstimate.of(backend, regression.residuals());
        boolean rough = space.grid().epochs() >= RoughCurves.FEWEST_EPOCHS;
        double[][] basis = rough ? new double[0][] : regression.qr().basis();
        try (Projection projection = backend.project(regression.mask(), basis, basis)) {
            var moments = new ResidualMoments(backend, projection, regression, basis, space.grid());
            BiFunction<Integer, Term, double[]> curves =
                    rough ? new RoughCurves(moments)::curve : new WeightedCurves(moments)::curve;
            StartingValues whole =
                    new WaveletMatching(space, wavelets.variances(), wavelets.whitener(), curves).starts();
            List<NoiseSum> starts = new ArrayList<>(whole.basins);
            // Two terms with free shapes can take each other's part, so also start without each of them.
            List<Slot> shaped = space.shapes().stream()
                    .map(shape -> Slot.varianceOf(shape.term()))
                    .distinct()
                    .toList();
            for (Slot variance : shaped.size() > 1 ? shaped : List.<Slot>of()) {
                if (Double.isNaN(space.model().get(variance))) {
                    var without = new NoiseSpace(space.model().with(variance, 0), space.grid());
                    starts.add(new WaveletMatching(without, wavelets.variances(), wavelets.whitener(), curves)
                            .starts()
                            .basins
                            .getFirst());
                }
            }
            return new StartingValues(starts, whole.rivals);
        }
    }
}
