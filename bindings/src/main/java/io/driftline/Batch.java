package io.driftline;

import io.driftline.internal.batch.BatchRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * Fits any number of stations side by side, and hands over their results in order. At most two inputs for each thread
 * are held at a time. An input or a series that fails is a result like any other. Each {@code with} method returns a
 * changed copy.
 */
public final class Batch {
    /** Turns an input into its series. It is called on several threads at once. */
    @FunctionalInterface
    public interface Source<T> {
        List<TimeSeries> read(T input) throws IOException;
    }

    private final Estimator estimator;
    private final Trajectory trajectory;
    private final BatchRun.Plan plan;

    private Batch(
            Estimator estimator, Trajectory trajectory, int threads, LongConsumer progress, BooleanSupplier stop) {
        this.estimator = estimator;
        this.trajectory = trajectory;
        plan = new BatchRun.Plan(threads, progress, stop);
    }

    /**
     * Fits {@link Trajectory#standard()}, {@link Estimator#fitsInFlight} series at a time.
     *
     * @param estimator pass it through {@link Estimator#forBatch} to let it take a GPU
     */
    public static Batch of(Estimator estimator) {
        return new Batch(estimator, Trajectory.standard(), estimator.fitsInFlight(), _ -> {}, () -> false);
    }

    public Batch withTrajectory(Trajectory trajectory) {
        return new Batch(estimator, trajectory, plan.threads(), plan.progress(), plan.cancelled());
    }

    /** How many series are read or fitted at once. */
    public Batch withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("there must be at least 1 thread, not " + threads);
        }
        return new Batch(estimator, trajectory, threads, plan.progress(), plan.cancelled());
    }

    /** After each input's results, tells the number of inputs done so far, on the thread that runs the batch. */
    public Batch withProgress(LongConsumer progress) {
        return new Batch(estimator, trajectory, plan.threads(), progress, plan.cancelled());
    }

    /**
     * Stops a run once this is true, as interrupting its thread does. The thread that runs the batch asks before each
     * result, and several times a second while it waits. Fits that have begun run to their end, and are discarded.
     */
    public Batch withCancellation(BooleanSupplier cancelled) {
        return new Batch(estimator, trajectory, plan.threads(), plan.progress(), cancelled);
    }

    /**
     * Fits every component of every file.
     *
     * @param results is given each file with its results, in the order of the files, on the calling thread
     * @throws CancellationException if the run was cancelled or its thread interrupted
     */
    public void run(Iterable<Path> files, BiConsumer<Path, List<BatchResult>> results) {
        run(
                files,
                file -> Station.read(file).components(),
                Map::entry,
                done -> results.accept(done.getKey(), done.getValue()));
    }

    /**
     * Fits the series of inputs of any kind. What {@code source} throws becomes the one result of that input. What the
     * other arguments throw ends the run and is thrown on. However it ends, none of its threads is left running.
     *
     * @param finish is given each input with a result for each of its series, on several threads at once: the place for
     *     costly work such as formatting
     * @param results is given what {@code finish} returned, in the order of the inputs, on the calling thread
     * @throws CancellationException if the run was cancelled or its thread interrupted
     */
    public <T, R> void run(
            Iterable<T> inputs, Source<T> source, BiFunction<T, List<BatchResult>, R> finish, Consumer<R> results) {
        try (var run = new BatchRun<T, BatchResult, R>(plan, input -> fits(source, input), finish)) {
            run.deliver(inputs.iterator(), results);
        }
    }

    private <T> List<Supplier<BatchResult>> fits(Source<T> source, T input) {
        try {
            return source.read(input).stream()
                    .<Supplier<BatchResult>>map(series -> () -> BatchResult.of(estimator, series, trajectory))
                    .toList();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return List.of(() -> BatchResult.unread(failure));
        }
    }
}
