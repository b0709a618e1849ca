package io.driftline.internal.estimation;

import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.SearchAxis;
import io.driftline.internal.noise.Term;
import io.driftline.internal.notice.Notice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The free parameters of a noise model on one grid, with its free shapes as the coordinates of a search. */
public final class NoiseSpace {
    private static final double DIFFERENCE = 1e-4;
    private static final double SHORTEST_DIFFERENCE = 1e-8;

    private final NoiseSum model;
    private final Grid grid;
    private final List<Slot> shapes;
    private final List<SearchAxis> axes;

    public NoiseSpace(NoiseSum model, Grid grid) {
        this.model = model;
        this.grid = grid;
        shapes = model.freeSlots().stream().filter(slot -> !slot.isVariance()).toList();
        axes = shapes.stream()
                .map(slot -> {
                    Term term = model.terms().get(slot.term());
                    return term.process().axis(slot.parameter() - 1, term.shape(), grid);
                })
                .toList();
    }

    public NoiseSum model() {
        return model;
    }

    public Grid grid() {
        return grid;
    }

    /** The free shape parameters, in the order of their {@link #axes}. */
    public List<Slot> shapes() {
        return shapes;
    }

    public List<SearchAxis> axes() {
        return axes;
    }

    /** The model with the shapes that the first coordinates give; its variances stay as they were. */
    public NoiseSum withShapes(double[] coordinates) {
        NoiseSum sum = model;
        for (int i = 0; i < shapes.size(); i++) {
            sum = sum.with(shapes.get(i), axes.get(i).value(coordinates[i]));
        }
        return sum;
    }

    public double[] shapeCoordinates(NoiseSum sum) {
        double[] coordinates = new double[shapes.size()];
        for (int i = 0; i < coordinates.length; i++) {
            SearchAxis axis = axes.get(i);
            coordinates[i] = Math.clamp(axis.coordinate(sum.get(shapes.get(i))), axis.lower(), axis.upper());
        }
        return coordinates;
    }

    /** The free parameters that have a standard error: those inside their range, in terms that did not vanish. */
    public List<Slot> interior(NoiseSum fitted) {
        return model.freeSlots().stream()
                .filter(slot -> !hasVanished(fitted, slot) && !isAtLimit(fitted, slot))
                .toList();
    }

    public List<Notice> notices(NoiseFit noise) {
        NoiseSum fitted = noise.fitted();
        List<Notice> notices = new ArrayList<>();
        for (Slot slot : shapes) {
            if (hasVanished(fitted, slot)) {
                notices.add(NoticeKind.TERM_VANISHED.with(fitted.describe(slot)));
            } else if (isAtLimit(fitted, slot)) {
                NoticeKind kind = isFaint(noise, slot) ? NoticeKind.FAINT_TERM : NoticeKind.PARAMETER_AT_LIMIT;
                notices.add(kind.with(fitted.describe(slot), Numbers.rounded(reported(fitted, slot), 6)));
            }
        }
        return notices;
    }

    private double reported(NoiseSum fitted, Slot slot) {
        Term term = fitted.terms().get(slot.term());
        return term.process().reported(term.values(), grid)[slot.parameter()];
    }

    private static boolean isFaint(NoiseFit noise, Slot shape) {
        return noise.fitted().get(Slot.varianceOf(shape.term())) < 3 * noise.varianceSigma(shape.term());
    }

    private static boolean hasVanished(NoiseSum fitted, Slot slot) {
        return fitted.get(Slot.varianceOf(slot.term())) == 0;
    }

    private boolean isAtLimit(NoiseSum fitted, Slot slot) {
        if (slot.isVariance()) {
            return false;
        }
        SearchAxis axis = axes.get(shapes.indexOf(slot));
        double coordinate = axis.coordinate(fitted.get(slot));
        return Math.min(coordinate - axis.lower(), axis.upper() - coordinate) < 1e-6;
    }

    /** The term of a free shape parameter with that parameter nudged either way, for a central difference. */
    public Nudged nudged(NoiseSum fitted, Slot shape) {
        Term term = fitted.terms().get(shape.term());
        SearchAxis axis = axes.get(shapes.indexOf(shape));
        double coordinate = axis.coordinate(fitted.get(shape));
        // Beside a limit that the axis does not know, as a unit root is, a full step would leave the processes.
        for (double step = DIFFERENCE; ; step /= 4) {
            double above = axis.value(coordinate + step);
            double below = axis.value(coordinate - step);
            if (step < SHORTEST_DIFFERENCE
                    || (fitted.with(shape, above).isAdmissible()
                            && fitted.with(shape, below).isAdmissible())) {
                return new Nudged(
                        term.with(shape.parameter(), above),
                        term.with(shape.parameter(), below),
                        term.variance() / (above - below));
            }
        }
    }

    /**
     * The two sides of a central difference.
     *
     * @param factor turns the difference of a quantity at unit variance into the derivative of the term's share
     */
    public record Nudged(Term above, Term below, double factor) {}
}
