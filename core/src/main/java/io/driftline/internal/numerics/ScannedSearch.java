package io.driftline.internal.numerics;

import io.driftline.internal.numerics.BoundedNewton.Minimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A search that needs no starting value: scan a coarse lattice, then refine its best few local minima. */
public final class ScannedSearch {
    private static final int MOST_LATTICE_POINTS = 2000;
    private static final int MOST_REFINEMENTS = 4;

    private final BoundedNewton newton;
    private final int[] counts;

    private record Start(double[] point, double value) {}

    /** @param wanted lattice points along each coordinate; fewer are taken if their product is too large */
    public ScannedSearch(BoundedNewton newton, int[] wanted) {
        this.newton = newton;
        counts = wanted.clone();
        while (Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_LATTICE_POINTS) {
            counts[
                    IntStream.range(0, counts.length)
                            .boxed()
                            .max(Comparator.comparingInt(i -> counts[i]))
                            .orElseThrow()]--;
        }
    }

    /**
     * The distinct refined minima, the lowest first.
     *
     * @param hints further points to start from
     */
    public List<Minimum> minima(Objective objective, List<double[]> hints) {
        List<Start> starts = latticeMinima(objective);
        hints.forEach(hint -> starts.add(new Start(hint, objective.value(hint))));
        if (starts.stream().noneMatch(start -> Double.isFinite(start.value()))) {
            double[] centre = new double[counts.length];
            Arrays.setAll(centre, i -> (newton.box().lower()[i] + newton.box().upper()[i]) / 2);
            starts.add(new Start(centre, objective.value(centre)));
        }
        starts.sort(Comparator.comparingDouble(Start::value));
        List<Minimum> refined = new ArrayList<>();
        for (Start start : starts) {
            if (refined.size() < MOST_REFINEMENTS
                    && refined.stream().noneMatch(end -> shareACell(start.point(), end.point()))) {
                refined.add(newton.minimise(objective, start.point()));
            }
        }
        refined.sort(Comparator.comparingDouble(Minimum::value));
        List<Minimum> distinct = new ArrayList<>();
        for (Minimum minimum : refined) {
            if (distinct.stream().noneMatch(lower -> shareACell(lower.point(), minimum.point()))) {
                distinct.add(minimum);
            }
        }
        return distinct;
    }

    /** The lattice points below a value, the lowest first, that share a cell with none of the minima. */
    public List<double[]> pointsBelow(Objective objective, double ceiling, List<double[]> minima) {
        return IntStream.range(0, size())
                .mapToObj(this::point)
                .filter(point -> minima.stream().noneMatch(minimum -> shareACell(point, minimum)))
                .map(point -> new Start(point, objective.value(point)))
                .filter(start -> start.value() < ceiling)
                .sorted(Comparator.comparingDouble(Start::value))
                .map(Start::point)
                .toList();
    }

    private int size() {
        return Arrays.stream(counts).reduce(1, (a, b) -> a * b);
    }

    /** The lowest point, and each that lies strictly below its neighbours: a plateau offers nothing to refine. */
    private List<Start> latticeMinima(Objective objective) {
        double[] values = new double[size()];
        Arrays.setAll(values, index -> objective.value(point(index)));
        int lowest = 0;
        for (int index = 0; index < values.length; index++) {
            lowest = values[index] < values[lowest] ? index : lowest;
        }
        List<Start> minima = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            if (index == lowest || isBelowNeighbours(values, index)) {
                minima.add(new Start(point(index), values[index]));
            }
        }
        return minima;
    }

    private boolean isBelowNeighbours(double[] values, int index) {
        double raised = values[index] + newton.tolerance();
        for (int i = 0, stride = 1; i < counts.length; stride *= counts[i++]) {
            int position = index / stride % counts[i];
            if ((position > 0 && !(raised < values[index - stride]))
                    || (position < counts[i] - 1 && !(raised < values[index + stride]))) {
                return false;
            }
        }
        return true;
    }

    private double[] point(int index) {
        double[] point = new double[counts.length];
        for (int i = 0, rest = index; i < counts.length; rest /= counts[i++]) {
            point[i] = newton.box().lower()[i] + (rest % counts[i] + 0.5) * cell(i);
        }
        return point;
    }

    private double cell(int i) {
        return (newton.box().upper()[i] - newton.box().lower()[i]) / counts[i];
    }

    private boolean shareACell(double[] a, double[] b) {
        return IntStream.range(0, counts.length).allMatch(i -> Math.abs(a[i] - b[i]) < cell(i));
    }
}
