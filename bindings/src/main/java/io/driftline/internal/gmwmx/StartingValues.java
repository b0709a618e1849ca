package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.regression.LeastSquares;
import java.util.List;
import java.util.function.BiFunction;

/** Quick estimates of the noise for other methods to start from: the first step of GMWMX, on rough curves if they do. */
public final class StartingValues {
    private StartingValues() {}

    /** One for each basin of the match that is worth a try, the best first. */
    public static List<NoiseSum> of(Backend backend, LeastSquares regression, NoiseSpace space) {
        WaveletEstimate wavelets = WaveletEstimate.of(backend, regression.residuals());
        boolean rough = space.grid().epochs() >= RoughCurves.FEWEST_EPOCHS;
        double[][] basis = rough ? new double[0][] : regression.qr().basis();
        try (Projection projection = backend.project(regression.mask(), basis, basis)) {
            var moments = new ResidualMoments(backend, projection, regression, basis, space.grid());
            BiFunction<Integer, Term, double[]> curves =
                    rough ? new RoughCurves(moments)::curve : new WeightedCurves(moments)::curve;
            return new WaveletMatching(space, wavelets.variances(), wavelets.whitener(), curves)
                    .basins().stream().map(WaveletMatching.Match::fitted).toList();
        }
    }
}
