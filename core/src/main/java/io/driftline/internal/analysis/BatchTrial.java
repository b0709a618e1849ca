package io.driftline.internal.analysis;

import io.driftline.internal.engine.BackendFailure;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.engine.Probe;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.methods.Method;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.series.Series;
import io.driftline.internal.simulation.GapProcess;
import io.driftline.internal.simulation.Simulator;
import io.driftline.internal.trajectory.Polynomial;
import io.driftline.internal.trajectory.TrajectorySpec;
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
    static Optional<String> winner(Method method, int series) {
        boolean untimed = Boolean.getBoolean(SKIP_TIMING);
        if (series < FEWEST_SERIES && !untimed) {
            return Optional.empty();
        }
        for (Probe probe : Backends.forBatches()) {
            Optional<String> objection = probe.backend() == null
                    ? Optional.of(probe.detail())
                    : objection(EstimatorSettings.DEFAULTS.withMethod(method), probe.name(), untimed);
            if (objection.isEmpty()) {
                return Optional.of(probe.name());
            }
            System.getLogger("io.driftline")
                    .log(System.Logger.Level.INFO, "using the CPU, not " + probe.name() + ": " + objection.get());
        }
        return Optional.empty();
    }

    private static Optional<String> objection(EstimatorSettings onCpu, String backend, boolean untimed) {
        EstimatorSettings rival = onCpu.withBackend(BackendChoice.named(backend));
        try {
            if (!agrees(rival, onCpu.withBackend(BackendChoice.named("plain")))) {
                return Optional.of("it disagrees with plain");
            }
            return untimed || isFaster(rival, onCpu) ? Optional.empty() : Optional.of("it was slower in a trial");
        } catch (BackendFailure | FitFailure | CompletionException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }

    private static Series series(int epochs) {
        return Simulator.of(Notation.parse("white(variance=1)+flicker(variance=1)"), epochs, 51_544, 1)
                .withGaps(GapProcess.random(0.1))
                .generate(1);
    }

    private static boolean agrees(EstimatorSettings rival, EstimatorSettings reference) {
        Series series = series(CHECK_EPOCHS);
        Solution.Quantity actual = rate(rival, series);
        Solution.Quantity expected = rate(reference, series);
        return Math.hypot(actual.value() - expected.value(), actual.sigma() - expected.sigma())
                < 1e-3 * expected.sigma();
    }

    private static Solution.Quantity rate(EstimatorSettings settings, Series series) {
        Outcome outcome =
                Analysis.fit(settings, series, TrajectorySpec.STANDARD).outcome();
        return outcome.estimation().solution().coefficient(outcome.names().indexOf(Polynomial.TREND));
    }

    private static boolean isFaster(EstimatorSettings rival, EstimatorSettings onCpu) {
        Series series = series(TRIAL_EPOCHS);
        // Twice, so that the CPU's warm-up does not count against it.
        long cold = nanosFor(onCpu, series, TRIAL_SERIES);
        long toBeat = Math.min(cold, nanosFor(onCpu, series, TRIAL_SERIES));
        // One fit first, so that a hopeless device costs little time.
        return nanosFor(rival, series, 1) < toBeat && nanosFor(rival, series, TRIAL_SERIES) < toBeat;
    }

    private static long nanosFor(EstimatorSettings estimator, Series series, int count) {
        long start = System.nanoTime();
        try (ExecutorService pool = Executors.newFixedThreadPool(
                estimator.backend().fitsInFlight(), Thread.ofVirtual().factory())) {
            List<CompletableFuture<FittedSeries>> fits = IntStream.range(0, count)
                    .mapToObj(_ -> CompletableFuture.supplyAsync(
                            () -> Analysis.fit(estimator, series, TrajectorySpec.STANDARD), pool))
                    .toList();
            fits.forEach(CompletableFuture::join);
        }
        return System.nanoTime() - start;
    }
}
