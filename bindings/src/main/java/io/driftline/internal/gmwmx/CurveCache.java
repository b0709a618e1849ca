package io.driftline.internal.gmwmx;

import io.driftline.internal.noise.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A term's curve depends on its own shape alone, and the lattice and both weightings ask for the same ones. */
final class CurveCache {
    private final Function<Term, double[]> compute;
    private final Map<List<Double>, double[]> curves = new HashMap<>();

    CurveCache(Function<Term, double[]> compute) {
        this.compute = compute;
    }

    double[] get(int index, Term term) {
        double[] key = term.values().clone();
        key[Term.VARIANCE] = index;
        return curves.computeIfAbsent(Arrays.stream(key).boxed().toList(), _ -> compute.apply(term));
    }
}
