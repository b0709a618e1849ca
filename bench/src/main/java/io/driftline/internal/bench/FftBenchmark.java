package io.driftline.internal.bench;

import io.driftline.internal.cpu.CpuBackend;
import io.driftline.internal.cpu.RealFft;
import io.driftline.internal.engine.Backends;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * A real series, zero-padded to twice its length, to its spectrum and back: what every product needs. JTransforms also
 * puts its bins in order, which products have no use for.
 */
@SuppressWarnings("NullAway.Init")
public class FftBenchmark extends WarmBenchmark {
    /** Our length for 27 years, and a power of two, at which JTransforms is at its best. */
    @Param({"10240", "8192"})
    public int samples;

    private RealFft ours;
    private DoubleFFT_1D theirs;
    private double[] series;
    private double[] result;
    private double[] spectrum;

    @Setup
    public void plan() {
        ConcurrencyUtils.setNumberOfThreads(1);
        ours = ((CpuBackend) Backends.select("simd")).loops().plan(samples);
        theirs = new DoubleFFT_1D(2L * samples);
        series = new SplittableRandom(1).doubles(samples).toArray();
        result = new double[samples];
        spectrum = new double[2 * samples];
    }

    @Benchmark
    public double[] simd() {
        ours.forward(series, spectrum);
        ours.inverse(spectrum, result);
        return result;
    }

    @Benchmark
    public double[] jTransforms() {
        System.arraycopy(series, 0, spectrum, 0, samples);
        Arrays.fill(spectrum, samples, spectrum.length, 0);
        theirs.realForward(spectrum);
        theirs.realInverse(spectrum, true);
        return spectrum;
    }
}
