package io.driftline.internal.batch;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/**
 * One run over inputs of type T, with its threads. Reading an input, each of its fits, which give an F, and finishing
 * those into an R are tasks of one pool.
 */
public final class BatchRun<T, F, R> implements AutoCloseable {
    public record Plan(int threads, LongConsumer progress, BooleanSupplier cancelled) {}

    private static final int POLL_MILLIS = 50;

    private final Plan plan;
    private final Function<T, List<Supplier<F>>> read;
    private final BiFunction<T, List<F>, R> finish;
    private final ExecutorService pool;
    private volatile boolean closed;

    /**
     * Starts the threads.
     *
     * @param read gives the fits of an input, ready to run
     */
    public BatchRun(Plan plan, Function<T, List<Supplier<F>>> read, BiFunction<T, List<F>, R> finish) {
        this.plan = plan;
        this.read = read;
        this.finish = finish;
        // More fits than cores spend their time waiting for a device, which virtual threads do cheaply.
        boolean mostlyWaiting = plan.threads > Runtime.getRuntime().availableProcessors();
        pool = Executors.newFixedThreadPool(
                plan.threads, mostlyWaiting ? Thread.ofVirtual().factory() : Executors.defaultThreadFactory());
    }

    public void deliver(Iterator<T> inputs, Consumer<R> results) {
        Queue<CompletableFuture<R>> running = new ArrayDeque<>();
        long done = 0;
        while (inputs.hasNext() || !running.isEmpty()) {
            stopIfCancelled();
            // Only a few inputs are ahead of the output, so memory does not grow with their number.
            if (inputs.hasNext() && running.size() < 2L * plan.threads) {
                running.add(start(inputs.next()));
            } else {
                results.accept(await(running.remove()));
                plan.progress.accept(++done);
            }
        }
    }

    private CompletableFuture<R> start(T input) {
        return submit(() -> read.apply(input).stream().map(this::submit).toList())
                .thenCompose(BatchRun::all)
                .thenCompose(results -> submit(() -> finish.apply(input, results)));
    }

    private static <V> CompletableFuture<List<V>> all(List<CompletableFuture<V>> parts) {
        return CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
                .thenApply(_ -> parts.stream().map(CompletableFuture::join).toList());
    }

    private <V> CompletableFuture<V> submit(Supplier<V> task) {
        return CompletableFuture.supplyAsync(
                () -> {
                    if (closed) {
                        throw new CancellationException();
                    }
                    return task.get();
                },
                pool);
    }

    private R await(CompletableFuture<R> result) {
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                stopIfCancelled();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                stopIfCancelled();
            } catch (ExecutionException failure) {
                switch (failure.getCause()) {
                    case RuntimeException thrown -> throw thrown;
                    case Error thrown -> throw thrown;
                    case null, default -> throw new IllegalStateException(failure);
                }
            }
        }
    }

    private void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted() || plan.cancelled.getAsBoolean()) {
            throw new CancellationException("the batch was cancelled");
        }
    }

    /** Drops the tasks that have not begun, and waits for the others. */
    @Override
    public void close() {
        closed = true;
        // Else the pool would pass the interrupt on to its threads, which closes any file that they are writing.
        boolean interrupted = Thread.interrupted();
        pool.close();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
