package io.driftline.internal.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The work of {@link FftBenchmark} by the FFTW that is installed, with measured plans, on aligned memory that is
 * already padded, and without scaling.
 */
@SuppressWarnings({"NullAway.Init", "restricted"})
public class FftwBenchmark extends WarmBenchmark {
    private static final String LIBRARY = "libfftw3.so.3";
    private static final int MEASURE = 0;

    @Param({"10240", "8192"})
    public int samples;

    private MethodHandle execute;
    private MemorySegment forward;
    private MemorySegment inverse;

    static boolean isInstalled() {
        try {
            return SymbolLookup.libraryLookup(LIBRARY, Arena.global())
                    .find("fftw_execute")
                    .isPresent();
        } catch (IllegalArgumentException absent) {
            return false;
        }
    }

    @Setup
    public void plan() throws Throwable {
        Arena arena = Arena.global();
        SymbolLookup fftw = SymbolLookup.libraryLookup(LIBRARY, arena);
        Linker linker = Linker.nativeLinker();
        var planner = FunctionDescriptor.of(ADDRESS, JAVA_INT, ADDRESS, ADDRESS, JAVA_INT);
        long bytes = Double.BYTES * (2L * samples + 2);
        MemorySegment series = arena.allocate(bytes, 64);
        MemorySegment spectrum = arena.allocate(bytes, 64);
        forward = (MemorySegment) linker.downcallHandle(fftw.findOrThrow("fftw_plan_dft_r2c_1d"), planner)
                .invoke(2 * samples, series, spectrum, MEASURE);
        inverse = (MemorySegment) linker.downcallHandle(fftw.findOrThrow("fftw_plan_dft_c2r_1d"), planner)
                .invoke(2 * samples, spectrum, arena.allocate(bytes, 64), MEASURE);
        execute = linker.downcallHandle(fftw.findOrThrow("fftw_execute"), FunctionDescriptor.ofVoid(ADDRESS));
        // Only now, since planning overwrites it.
        MemorySegment.copy(
                new SplittableRandom(1).doubles(samples).toArray(), 0, series.fill((byte) 0), JAVA_DOUBLE, 0, samples);
    }

    @Benchmark
    public void fftw() throws Throwable {
        execute.invokeExact(forward);
        execute.invokeExact(inverse);
    }
}
