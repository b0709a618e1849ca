package io.driftline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What became of one series of a {@link Batch}, or of an input that could not be read: a fit or a failure. */
public final class BatchResult {
    private final @Nullable TimeSeries series;
    private final @Nullable TrajectoryFit fit;
    private final @Nullable Throwable failure;
    private final double seconds;

    private BatchResult(
            @Nullable TimeSeries series, @Nullable TrajectoryFit fit, @Nullable Throwable failure, double seconds) {
        this.series = series;
        this.fit = fit;
        this.failure = failure;
        this.seconds = seconds;
    }

    static BatchResult unread(Throwable failure) {
        return new BatchResult(null, null, failure, 0);
    }

    static BatchResult of(Estimator estimator, TimeSeries series, Trajectory trajectory) {
        long start = System.nanoTime();
        try {
            TrajectoryFit fit = estimator.fit(series, trajectory);
            return new BatchResult(series, fit, null, (System.nanoTime() - start) / 1e9);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return new BatchResult(series, null, failure, (System.nanoTime() - start) / 1e9);
        }
    }

    /** Empty if the input could not be read. */
    public Optional<TimeSeries> series() {
        return Optional.ofNullable(series);
    }

    public Optional<TrajectoryFit> fit() {
        return Optional.ofNullable(fit);
    }

    /** What reading or fitting threw: an exception, or an {@link OutOfMemoryError}. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    /** The wall-clock time of the fit alone, without reading. */
    public double seconds() {
        return seconds;
    }
}
