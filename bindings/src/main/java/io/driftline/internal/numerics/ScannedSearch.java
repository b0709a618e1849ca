package io.driftline.internal.numerics;

import io.driftline.internal.numerics.BoundedNewton.Minimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A search that needs no starting value: scan a coarse lattice, then refine its best few local minima. */
public final class ScannedSearch {
    private static final int MOST_LATTICE_POINTS = 2000;
    private static final int MOST_REFINEMENTS = 4;

    private final BoundedNewton newton;
    private final int[] counts;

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
     * The lowest of the refined minima.
     *
     * @param hints further points to start from
     */
    public Minimum minimise(ToDoubleFunction<double[]> objective, List<double[]> hints) {
        List<Minimum> starts = latticeMinima(objective);
        hints.forEach(hint -> starts.add(new Minimum(hint, objective.applyAsDouble(hint), false)));
        starts.sort(Comparator.comparingDouble(Minimum::value));
        List<Minimum> refined = new ArrayList<>();
        for (Minimum start : starts) {
            if (refined.size() < MOST_REFINEMENTS && refined.stream().noneMatch(end -> shareACell(start, end))) {
                refined.add(newton.minimise(objective, start.point()));
            }
        }
        return refined.stream().min(Comparator.comparingDouble(Minimum::value)).orElseThrow();
    }

    /** The lowest point, and each that lies strictly below its neighbours: a plateau offers nothing to refine. */
    private List<Minimum> latticeMinima(ToDoubleFunction<double[]> objective) {
        double[] values = new double[Arrays.stream(counts).reduce(1, (a, b) -> a * b)];
        Arrays.setAll(values, index -> objective.applyAsDouble(point(index)));
        int lowest = 0;
        for (int index = 0; index < values.length; index++) {
            lowest = values[index] < values[lowest] ? index : lowest;
        }
        List<Minimum> minima = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            if (index == lowest || isBelowNeighbours(values, index)) {
                minima.add(new Minimum(point(index), values[index], false));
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
            point[i] = newton.lower()[i] + (rest % counts[i] + 0.5) * cell(i);
        }
        return point;
    }

    private double cell(int i) {
        return (newton.upper()[i] - newton.lower()[i]) / counts[i];
    }

    private boolean shareACell(Minimum a, Minimum b) {
        return IntStream.range(0, counts.length).allMatch(i -> Math.abs(a.point()[i] - b.point()[i]) < cell(i));
    }
}
