package io.driftline.internal.gmwmx;

import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.Axis;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.BoundedNewton;
import io.driftline.internal.numerics.BoundedNewton.Minimum;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.numerics.NonNegativeLeastSquares;
import io.driftline.internal.numerics.ScannedSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Finds the noise that minimises ‖whitener · (observed − expected wavelet variances)‖². Variances enter linearly, so
 * they are solved for inside a search over the shapes alone.
 *
 * @param curves the expected wavelet variances of a term, by its index, at unit variance
 */
record WaveletMatching(
        NoiseSpace space, double[] observed, DMatrixRMaj whitener, BiFunction<Integer, Term, double[]> curves) {
    private static final double TOLERANCE = 1e-6;

    record Match(NoiseSum fitted, double distance, boolean converged) {}

    /** Over the whole range of the shapes. */
    Match search(List<NoiseSum> hints) {
        var search = new ScannedSearch(
                newton(), space.axes().stream().mapToInt(Axis::scanPoints).toArray());
        return match(search.minimise(
                this::distance, hints.stream().map(space::shapeCoordinates).toList()));
    }

    /** Downhill from an earlier estimate. */
    Match polish(NoiseSum start) {
        return match(newton().minimise(this::distance, space.shapeCoordinates(start)));
    }

    private BoundedNewton newton() {
        return new BoundedNewton(
                space.axes().stream().mapToDouble(Axis::lower).toArray(),
                space.axes().stream().mapToDouble(Axis::upper).toArray(),
                TOLERANCE);
    }

    private double distance(double[] shapes) {
        return variances(space.withShapes(shapes)).squaredError();
    }

    private Match match(Minimum minimum) {
        NoiseSum fitted = space.withShapes(minimum.point());
        double[] variances = variances(fitted).coefficients();
        for (int t = 0, free = 0; t < fitted.terms().size(); t++) {
            if (fitted.terms().get(t).isFree(Term.VARIANCE)) {
                fitted = fitted.with(Slot.varianceOf(t), variances[free++]);
            }
        }
        return new Match(fitted, minimum.value(), minimum.converged());
    }

    private NonNegativeLeastSquares variances(NoiseSum shaped) {
        double[] target = observed.clone();
        double[][] columns = new double[shaped.terms().size()][];
        int free = 0;
        for (int t = 0; t < columns.length; t++) {
            Term term = shaped.terms().get(t);
            double[] curve = curves.apply(t, term);
            if (term.isFree(Term.VARIANCE)) {
                columns[free++] = Matrices.times(whitener, curve);
            } else {
                Matrices.add(target, -term.variance(), curve);
            }
        }
        return NonNegativeLeastSquares.solve(Arrays.copyOf(columns, free), Matrices.times(whitener, target));
    }
}
