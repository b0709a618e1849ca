package io.driftline.internal.gmwmx;

import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.Axis;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.BoundedNewton;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.numerics.NonNegativeLeastSquares;
import io.driftline.internal.numerics.ScannedSearch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds the noise whose expected wavelet variances are nearest to the observed ones. Variances enter linearly, so they
 * are solved for inside a search over the shapes alone.
 */
final class WaveletMatching {
    private static final double TOLERANCE = 1e-6;

    private final NoiseSpace space;
    private final ResidualMoments moments;
    private final double[] observed;
    private final List<Slot> freeVariances;
    private final ScannedSearch search;

    /** A term's curve depends on its own shape alone, and the lattice and both weightings ask for the same ones. */
    private final Map<CurveKey, double[]> curves = new HashMap<>();

    private record CurveKey(int term, List<Double> shape) {}

    record Match(NoiseSum fitted, boolean converged) {}

    WaveletMatching(NoiseSpace space, ResidualMoments moments, double[] observed) {
        this.space = space;
        this.moments = moments;
        this.observed = observed;
        freeVariances =
                space.model().freeSlots().stream().filter(Slot::isVariance).toList();
        var newton = new BoundedNewton(
                space.axes().stream().mapToDouble(Axis::lower).toArray(),
                space.axes().stream().mapToDouble(Axis::upper).toArray(),
                TOLERANCE);
        search = new ScannedSearch(
                newton, space.axes().stream().mapToInt(Axis::scanPoints).toArray());
    }

    /** Minimises ‖whitener · (observed − expected)‖². */
    Match match(DMatrixRMaj whitener, List<NoiseSum> hints) {
        BoundedNewton.Minimum minimum = search.minimise(
                point -> variances(space.withShapes(point), whitener).squaredError(),
                hints.stream().map(space::shapeCoordinates).toList());
        NoiseSum fitted = space.withShapes(minimum.point());
        double[] variances = variances(fitted, whitener).coefficients();
        for (int i = 0; i < variances.length; i++) {
            fitted = fitted.with(freeVariances.get(i), variances[i]);
        }
        return new Match(fitted, minimum.converged());
    }

    private NonNegativeLeastSquares variances(NoiseSum shaped, DMatrixRMaj whitener) {
        double[] target = observed.clone();
        double[][] columns = new double[freeVariances.size()][];
        for (int t = 0, free = 0; t < shaped.terms().size(); t++) {
            Term term = shaped.terms().get(t);
            double[] curve = curve(t, term);
            if (term.isFree(Term.VARIANCE)) {
                columns[free++] = Matrices.times(whitener, curve);
            } else {
                Arrays.setAll(target, j -> target[j] - term.variance() * curve[j]);
            }
        }
        return NonNegativeLeastSquares.solve(columns, Matrices.times(whitener, target));
    }

    private double[] curve(int index, Term term) {
        return curves.computeIfAbsent(
                new CurveKey(index, Arrays.stream(term.shape()).boxed().toList()),
                _ -> moments.expectedVariances(term.unitAutocovariance(space.grid())));
    }
}
