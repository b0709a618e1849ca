package io.driftline.internal.noise;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Remembers what depends on a term's shape alone. A search changes one parameter at a time, so most lookups hit. */
public final class TermCache<T> {
    private final Function<Term, T> compute;
    private final Map<List<Double>, T> known = new HashMap<>();

    public TermCache(Function<Term, T> compute) {
        this.compute = compute;
    }

    /** For the term at that index of its sum. */
    public T get(int index, Term term) {
        double[] key = term.values().clone();
        key[Term.VARIANCE] = index;
        return known.computeIfAbsent(Arrays.stream(key).boxed().toList(), _ -> compute.apply(term));
    }
}
