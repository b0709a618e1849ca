package io.driftline.internal.bench;

import java.util.Arrays;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The result of one benchmark in a JVM of its own.
 *
 * @param bytes allocated by each call
 */
record Jmh(double millis, double bytes) {
    /** What runs once in a fit is compiled late: after five seconds the compiler is still busy. */
    static final int FIT_WARM_UP_SECONDS = 14;

    /**
     * Warms up for so many seconds, and measures for half as long.
     *
     * @param settings each NAME=VALUE for a parameter, or a flag for the JVM
     */
    static Jmh run(String benchmark, int warmUp, String... settings) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("\\." + benchmark + "$")
                .warmupIterations(warmUp)
                .measurementIterations(warmUp)
                .measurementTime(TimeValue.milliseconds(500))
                .jvmArgsAppend(Arrays.stream(settings)
                        .filter(setting -> setting.startsWith("-"))
                        .toArray(String[]::new))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (String setting : settings) {
            if (!setting.startsWith("-")) {
                options.param(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
            }
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Jmh(
                    result.getPrimaryResult().getScore(),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException failure) {
            throw new IllegalStateException(benchmark + " failed", failure);
        }
    }

    @Override
    public String toString() {
        return Markdown.duration(millis);
    }
}
