package io.driftline;

import io.driftline.internal.engine.BackendFailure;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Probe;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Finds out whether a backend that needs batches gives the right answers here, and sooner than the CPU. */
final class BatchTrial {
    /** Below this the trial would take longer than the batch. */
    private static final int FEWEST_SERIES = 256;

    /** Takes a backend that passes its self-check, however small the batch and however slow the backend. */
    private static final String SKIP_TIMING = "driftline.skipTrial";

    private static final int CHECK_EPOCHS = 300;
    private static final int TRIAL_EPOCHS = 5000;
    private static final int TRIAL_SERIES = 64;

    private BatchTrial() {}

    /** The name of the backend to take; for each that is not taken, one logged line says why. */
    static Optional<String> winner(FitMethod method, int series) {
        boolean untimed = Boolean.getBoolean(SKIP_TIMING);
        if (series < FEWEST_SERIES && !untimed) {
            return Optional.empty();
        }
        for (Probe probe : Backends.forBatches()) {
            Optional<String> objection = probe.backend() == null
                    ? Optional.of(probe.detail())
                    : objection(Estimator.defaults().withMethod(method), probe.name(), untimed);
            if (objection.isEmpty()) {
                return Optional.of(probe.name());
            }
            System.getLogger("io.driftline")
                    .log(System.Logger.Level.INFO, "using the CPU, not " + probe.name() + ": " + objection.get());
        }
        return Optional.empty();
    }

    private static Optional<String> objection(Estimator onCpu, String backend, boolean untimed) {
        Estimator rival = onCpu.withBackend(backend);
        try {
            if (!agrees(rival, onCpu.withBackend("plain"))) {
                return Optional.of("it disagrees with plain");
            }
            return untimed || isFaster(rival, onCpu) ? Optional.empty() : Optional.of("it was slower in a trial");
        } catch (BackendFailure | FitException | CompletionException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private static TimeSeries series(int epochs) {
        return Simulation.of(NoiseModel.parse("white(variance=1)+flicker(variance=1)"), epochs)
                .withGaps(Gaps.random(0.1))
                .generate(1);
    }

    private static boolean agrees(Estimator rival, Estimator reference) {
        TimeSeries series = series(CHECK_EPOCHS);
        Estimate actual = rival.fit(series).trend();
        Estimate expected = reference.fit(series).trend();
        return Math.hypot(actual.value() - expected.value(), actual.sigma() - expected.sigma())
                < 1e-3 * expected.sigma();
    }

    private static boolean isFaster(Estimator rival, Estimator onCpu) {
        TimeSeries series = series(TRIAL_EPOCHS);
        // Twice, so that the CPU's warm-up does not count against it.
        long cold = nanosFor(onCpu, series, TRIAL_SERIES);
        long toBeat = Math.min(cold, nanosFor(onCpu, series, TRIAL_SERIES));
        // One fit first, so that a hopeless device costs little time.
        return nanosFor(rival, series, 1) < toBeat && nanosFor(rival, series, TRIAL_SERIES) < toBeat;
    }

    private static long nanosFor(Estimator estimator, TimeSeries series, int count) {
        long start = System.nanoTime();
        try (ExecutorService pool = Executors.newFixedThreadPool(
                estimator.fitsInFlight(), Thread.ofVirtual().factory())) {
            List<CompletableFuture<TrajectoryFit>> fits = IntStream.range(0, count)
                    .mapToObj(_ -> CompletableFuture.supplyAsync(() -> estimator.fit(series), pool))
                    .toList();
            fits.forEach(CompletableFuture::join);
        }
        return System.nanoTime() - start;
    }
}
