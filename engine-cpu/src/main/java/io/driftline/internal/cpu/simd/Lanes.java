package io.driftline.internal.cpu.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector width and multiply-add of this process, as constants that C2 can fold.
 *
 * <p>No method in this package takes or returns a vector, however small it would be. C2 stops inlining ordinary methods
 * once a compilation has grown large, and a vector that crosses a call is allocated on the heap.
 */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = species();
    static final int COUNT = SPECIES.length();

    /** Without the instruction, {@code fma} goes through BigDecimal and is thousands of times slower. */
    static final boolean FUSED = SimdProvider.vmOption("UseFMA").equals("true");

    private Lanes() {}

    private static VectorSpecies<Double> species() {
        Integer forced = Integer.getInteger(SimdProvider.WIDTH_PROPERTY);
        int bits = forced != null ? forced : Math.min(512, DoubleVector.SPECIES_PREFERRED.vectorBitSize());
        return VectorSpecies.of(double.class, VectorShape.forBitSize(bits));
    }

    /** Sums a stored vector. {@code reduceLanes} may change its order of addition, and so its result, once compiled. */
    static double sum(double[] vectors, int from) {
        double sum = 0;
        for (int lane = 0; lane < COUNT; lane++) {
            sum += vectors[from + lane];
        }
        return sum;
    }
}
