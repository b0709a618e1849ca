package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.BackendFailure;
import io.driftline.internal.engine.Backends;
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

    static Optional<Backend> winner(FitMethod method, int series) {
        boolean untimed = Boolean.getBoolean(SKIP_TIMING);
        if (series < FEWEST_SERIES && !untimed) {
            return Optional.empty();
        }
        Estimator onCpu = Estimator.defaults().withMethod(method);
        for (Backend backend : Backends.forBatches()) {
            Estimator rival = onCpu.withBackend(backend.name());
            try {
                if (agrees(rival, onCpu.withBackend("plain")) && (untimed || isFaster(rival, onCpu))) {
                    return Optional.of(backend);
                }
            } catch (BackendFailure | FitException | CompletionException failure) {
                System.getLogger("io.driftline")
                        .log(
                                System.Logger.Level.WARNING,
                                backend.name() + " failed its trial: " + failure.getMessage());
            }
        }
        return Optional.empty();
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

    /** The CPU goes first and last, so that its warm-up does not count against it. */
    private static boolean isFaster(Estimator rival, Estimator onCpu) {
        TimeSeries series = series(TRIAL_EPOCHS);
        long cold = nanosFor(onCpu, series);
        return nanosFor(rival, series) < Math.min(cold, nanosFor(onCpu, series));
    }

    private static long nanosFor(Estimator estimator, TimeSeries series) {
        long start = System.nanoTime();
        try (ExecutorService pool = Executors.newFixedThreadPool(
                estimator.fitsInFlight(), Thread.ofVirtual().factory())) {
            List<CompletableFuture<TrajectoryFit>> fits = IntStream.range(0, TRIAL_SERIES)
                    .mapToObj(_ -> CompletableFuture.supplyAsync(() -> estimator.fit(series), pool))
                    .toList();
            fits.forEach(CompletableFuture::join);
        }
        return System.nanoTime() - start;
    }
}
