package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Probe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** Inputs and comparisons that the suites share. */
final class Checks {
    private Checks() {}

    /** Whether this JVM is the one for the emulated GPU. Without its libraries a test is skipped, but fails in CI. */
    static boolean hasStandIn() {
        String folder = System.getProperty("driftline.standIn");
        assumeTrue(
                folder == null || Files.exists(Path.of(folder)) || "true".equals(System.getenv("CI")),
                "the stand-ins were not built");
        return folder != null;
    }

    /** Each usable backend with each of the values; on the emulated GPU, that alone. */
    static Stream<Arguments> onEveryBackend(Object... values) {
        boolean onStandIn = hasStandIn();
        return Backends.probes().stream()
                .filter(probe -> !onStandIn || probe.name().equals("cuda"))
                .map(Probe::backend)
                .filter(Objects::nonNull)
                .flatMap(backend -> Arrays.stream(values).map(value -> Arguments.of(named(backend), value)));
    }

    private static Named<Backend> named(Backend backend) {
        return Named.of(backend.name(), backend);
    }

    /** A file of the reference data beside the checkout. Without it a test is skipped, but fails in CI. */
    static Path sharedData(String name) {
        Path path = Path.of(System.getProperty("driftline.root"), "..", "shared", "data", name);
        assumeTrue(Files.exists(path) || "true".equals(System.getenv("CI")), "the reference data is absent");
        assertThat(path).exists();
        return path;
    }

    static double[][] gaussians(SplittableRandom random, int columns, int n) {
        return IntStream.range(0, columns)
                .mapToObj(_ ->
                        DoubleStream.generate(random::nextGaussian).limit(n).toArray())
                .toArray(double[][]::new);
    }

    /** No entry may differ by more than {@code tolerance} times the largest expected one. */
    static void assertClose(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        double error = 0;
        double size = 0;
        for (int i = 0; i < expected.length; i++) {
            error = Math.max(error, Math.abs(actual[i] - expected[i]));
            size = Math.max(size, Math.abs(expected[i]));
        }
        // Not isLessThanOrEqualTo alone: this must also fail on NaN.
        assertThat(error).as("largest error, against a size of %g", size).isBetween(0.0, tolerance * size);
    }

    static void assertClose(double[][] actual, double[][] expected, double tolerance) {
        assertThat(actual.length).isEqualTo(expected.length);
        assertClose(flat(actual), flat(expected), tolerance);
    }

    private static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }
}
