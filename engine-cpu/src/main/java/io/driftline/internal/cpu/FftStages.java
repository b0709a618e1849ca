package io.driftline.internal.cpu;

import java.util.Arrays;

/**
 * The factor tree of a {@link RealFft}. A block of M coefficients is a polynomial modulo zᴹ − r. A stage of radix R
 * splits it into R remainders, modulo z^(M/R) − ρ·ωᵏ with ρᴿ = r and ω = exp(2πi/R): multiply part s by ρˢ, then take
 * an R-point transform across the parts. The twiddles are thus constant within a block.
 */
public final class FftStages {
    private final int[] radices;
    private final double[][] twiddles;

    /**
     * @param points coefficients of each tree; 2, 3 and 5 are its only prime factors
     * @param rootTurns arg r / 2π at the root of each of the trees that run side by side
     */
    public FftStages(int points, double[] rootTurns) {
        radices = factor(points);
        twiddles = new double[radices.length][];
        int lanes = rootTurns.length;
        double[] turns = rootTurns;
        for (int stage = 0; stage < radices.length; stage++) {
            int radix = radices[stage];
            twiddles[stage] = new double[2 * (radix - 1) * turns.length];
            double[] children = new double[radix * turns.length];
            for (int i = 0; i < turns.length; i++) {
                int block = i / lanes;
                int lane = i % lanes;
                for (int s = 1; s < radix; s++) {
                    int at = 2 * lanes * (block * (radix - 1) + s - 1) + lane;
                    double angle = 2 * Math.PI * s * turns[i] / radix;
                    twiddles[stage][at] = Math.cos(angle);
                    twiddles[stage][at + lanes] = Math.sin(angle);
                }
                for (int k = 0; k < radix; k++) {
                    children[(block * radix + k) * lanes + lane] = (turns[i] + k) / radix;
                }
            }
            turns = children;
        }
    }

    /** The cheapest size of at least {@code minimum} with no prime factor above 5. */
    public static int goodSize(int minimum) {
        long best = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (long fives = 1; fives <= 125; fives *= 5) {
            for (long odd = fives; odd <= 135; odd *= 3) {
                long size = odd;
                while (size < minimum) {
                    size *= 2;
                }
                // Every stage streams the whole array, whatever its radix; entering and leaving cost about two more.
                double cost = size * (2.0 + factor(size).length);
                if (cost < bestCost) {
                    best = size;
                    bestCost = cost;
                }
            }
        }
        return Math.toIntExact(best);
    }

    private static int[] factor(long points) {
        int[] found = new int[Long.SIZE];
        int count = 0;
        long rest = points;
        for (int radix : new int[] {5, 3}) {
            for (; rest % radix == 0; rest /= radix) {
                found[count++] = radix;
            }
        }
        if (Long.numberOfTrailingZeros(rest) % 2 == 1) {
            found[count++] = 2;
            rest /= 2;
        }
        for (; rest % 4 == 0; rest /= 4) {
            found[count++] = 4;
        }
        if (rest != 1) {
            throw new IllegalArgumentException(points + " has a prime factor above 5");
        }
        return Arrays.copyOf(found, count);
    }

    public int count() {
        return radices.length;
    }

    public int radix(int stage) {
        return radices[stage];
    }

    /** For each block, for s = 1..R−1: the real parts of ρˢ in all trees, then the imaginary parts. */
    public double[] twiddles(int stage) {
        return twiddles[stage];
    }
}
