package io.driftline.internal.bench;

import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;

/** Multiply-adds on registers alone, in enough independent chains to fill every unit: what no kernel can beat. */
public class PeakBenchmark extends WarmBenchmark {
    private static final VectorSpecies<Double> SPECIES = VectorSpecies.of(
            double.class,
            VectorShape.forBitSize(
                    Integer.getInteger("driftline.vectorBits", DoubleVector.SPECIES_PREFERRED.vectorBitSize())));
    private static final int ROUNDS = 100_000;
    private static final int CHAINS = 10;

    private final double[] seeds =
            new SplittableRandom(1).doubles(8L * (CHAINS + 1)).toArray();

    static double flops(int bits) {
        return 2.0 * CHAINS * ROUNDS * bits / Double.SIZE;
    }

    @Benchmark
    public double[] multiplyAdds() {
        var factor = DoubleVector.fromArray(SPECIES, seeds, 8 * CHAINS);
        var s0 = DoubleVector.fromArray(SPECIES, seeds, 0);
        var s1 = DoubleVector.fromArray(SPECIES, seeds, 8);
        var s2 = DoubleVector.fromArray(SPECIES, seeds, 16);
        var s3 = DoubleVector.fromArray(SPECIES, seeds, 24);
        var s4 = DoubleVector.fromArray(SPECIES, seeds, 32);
        var s5 = DoubleVector.fromArray(SPECIES, seeds, 40);
        var s6 = DoubleVector.fromArray(SPECIES, seeds, 48);
        var s7 = DoubleVector.fromArray(SPECIES, seeds, 56);
        var s8 = DoubleVector.fromArray(SPECIES, seeds, 64);
        var s9 = DoubleVector.fromArray(SPECIES, seeds, 72);
        for (int round = 0; round < ROUNDS; round++) {
            s0 = s0.fma(factor, factor);
            s1 = s1.fma(factor, factor);
            s2 = s2.fma(factor, factor);
            s3 = s3.fma(factor, factor);
            s4 = s4.fma(factor, factor);
            s5 = s5.fma(factor, factor);
            s6 = s6.fma(factor, factor);
            s7 = s7.fma(factor, factor);
            s8 = s8.fma(factor, factor);
            s9 = s9.fma(factor, factor);
        }
        double[] sum = new double[SPECIES.length()];
        s0.add(s1)
                .add(s2)
                .add(s3)
                .add(s4)
                .add(s5)
                .add(s6)
                .add(s7)
                .add(s8)
                .add(s9)
                .intoArray(sum, 0);
        return sum;
    }
}
