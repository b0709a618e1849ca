package io.driftline.internal.verification;

import io.driftline.FitException;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs every operation and some whole fits on a backend and on the reference, and compares them. */
public final class CrossCheck {
    private static final long TIMING_NANOS = 150_000_000;

    private CrossCheck() {}

    /**
     * One comparison.
     *
     * @param error the largest difference, over the largest value of the reference
     * @param speedRatio the reference's best time over the backend's
     */
    public record Row(String operation, double error, double tolerance, double speedRatio) {
        public boolean passed() {
            return error <= tolerance;
        }
    }

    private record Timed(double[] result, long nanos) {}

    /** Hands over each row as soon as it is known. */
    public static void run(String backendName, int epochs, Consumer<Row> rows) {
        Backend backend = Backends.select(backendName);
        Backend reference = Backends.select("plain");
        for (Operations.Operation operation : new Operations(epochs).all()) {
            Timed expected = timed(operation.run(), reference);
            Timed actual = timed(operation.run(), backend);
            rows.accept(new Row(
                    operation.name(),
                    error(actual.result, expected.result),
                    operation.tolerance(),
                    (double) expected.nanos / actual.nanos));
        }
    }

    private static Timed timed(Function<Backend, double[]> operation, Backend backend) {
        long deadline = System.nanoTime() + TIMING_NANOS;
        long best = Long.MAX_VALUE;
        while (true) {
            long start = System.nanoTime();
            double[] result;
            try {
                result = operation.apply(backend);
            } catch (FitException wrongNumbers) {
                result = new double[] {Double.NaN};
            }
            long end = System.nanoTime();
            best = Math.min(best, end - start);
            if (end - deadline > 0) {
                return new Timed(result, Math.max(1, best));
            }
        }
    }

    /** NaN if either holds one, and infinite if their lengths differ. */
    public static double error(double[] actual, double[] expected) {
        if (actual.length != expected.length) {
            return Double.POSITIVE_INFINITY;
        }
        double largest = 0;
        for (int i = 0; i < actual.length; i++) {
            largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
        }
        return largest / Arrays.stream(expected).map(Math::abs).max().orElse(1);
    }
}
