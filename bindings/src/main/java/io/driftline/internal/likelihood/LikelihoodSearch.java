package io.driftline.internal.likelihood;

import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.Axis;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.numerics.BoundedNewton;
import io.driftline.internal.numerics.BoundedNewton.Minimum;
import io.driftline.internal.numerics.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Climbs the likelihood from a start, and again whenever the top that it reached gives a reason to. */
record LikelihoodSearch(NoiseSpace space, Deviance deviance) {
    /** Large enough that rounding in the likelihood of steep noise does not show in second differences. */
    static final double DIFFERENCE = 1e-3;

    /** In −2 ln L: a thirtieth of a standard error. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_CLIMBS = 8;

    /**
     * Where a climb ended.
     *
     * @param converged whether it is an optimum
     */
    record Top(Chart chart, Minimum minimum, boolean converged) {
        /** Up to the scale that is profiled out. */
        NoiseSum noise() {
            return chart.noise(minimum.point());
        }
    }

    Top from(NoiseSum start) {
        NoiseSum near = start;
        deviance.refineFor(near);
        for (int climb = 1; ; climb++) {
            var chart = new Chart(space, near, deviance.profilesScale());
            Minimum minimum =
                    new BoundedNewton(chart.box(), DIFFERENCE, TOLERANCE).minimise(objective(chart), chart.origin());
            NoiseSum reached = chart.noise(minimum.point());
            // A stalled climb often goes on in a chart made where it stalled.
            boolean stalled = !minimum.converged() && climb <= 2 && Double.isFinite(minimum.value());
            Optional<NoiseSum> next = stalled || chart.isOutgrown(minimum.point()) || deviance.refineFor(reached)
                    ? Optional.of(reached)
                    : revived(reached, minimum.value());
            if (next.isEmpty() || climb == MOST_CLIMBS) {
                return new Top(chart, minimum, minimum.converged() && next.isEmpty());
            }
            near = next.get();
        }
    }

    Objective objective(Chart chart) {
        return new Objective() {
            @Override
            public double value(double[] point) {
                return values(List.of(point))[0];
            }

            @Override
            public double[] values(List<double[]> points) {
                return deviance.values(points.stream().map(chart::noise).toList());
            }
        };
    }

    /** A term without variance gives no slope in its shape, so try a little of it with shapes across their range. */
    private Optional<NoiseSum> revived(NoiseSum reached, double value) {
        List<NoiseSum> trials = new ArrayList<>();
        for (int i = 0; i < space.shapes().size(); i++) {
            Slot shape = space.shapes().get(i);
            Slot variance = Slot.varianceOf(shape.term());
            if (reached.get(variance) == 0 && Double.isNaN(space.model().get(variance))) {
                Axis axis = space.axes().get(i);
                for (int k = 0; k < axis.scanPoints(); k++) {
                    double coordinate = axis.lower() + (k + 0.5) * (axis.upper() - axis.lower()) / axis.scanPoints();
                    NoiseSum shaped = reached.with(shape, axis.value(coordinate));
                    if (shaped.isAdmissible()) {
                        trials.add(shaped.with(
                                variance,
                                0.2
                                        * Prominence.of(shaped, shape.term(), space.grid())
                                                .sigma()));
                    }
                }
            }
        }
        double[] values = deviance.values(trials);
        Optional<NoiseSum> best = Optional.empty();
        double lowest = value - TOLERANCE;
        for (int k = 0; k < values.length; k++) {
            if (values[k] < lowest) {
                lowest = values[k];
                best = Optional.of(trials.get(k));
            }
        }
        return best;
    }
}
