package io.driftline.internal.gpu;

import io.driftline.internal.engine.BackendFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The thread that owns the device. It waits until every fit in flight has a program pending, and runs them as one
 * round.
 */
final class Dispatcher {
    /** How long after a fit began to wait for more to begin, as they do at the start of a batch. */
    private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    /** What callers need to know of the device. */
    record Opened(String name, long residentSize) {}

    private record Request(Program program, CompletableFuture<Program> done) {}

    private final CompletableFuture<Opened> opened = new CompletableFuture<>();
    private final Thread owner;
    private List<Request> pending = new ArrayList<>();
    private int fitsInFlight;
    private long lingerUntil = System.nanoTime();
    private @Nullable String stopReason;

    Dispatcher(int ordinal) {
        owner = Thread.ofPlatform().name("driftline-cuda").daemon().start(() -> serve(ordinal));
        Runtime.getRuntime().addShutdownHook(new Thread(this::shutDown));
    }

    /** @throws BackendFailure if the device cannot be used */
    Opened opened() {
        return await(opened);
    }

    synchronized void fitBegan() {
        fitsInFlight++;
        lingerUntil = System.nanoTime() + LINGER_NANOS;
    }

    synchronized void fitEnded() {
        fitsInFlight--;
        notifyAll();
    }

    /** Blocks until the program has run. */
    void run(Program program) {
        var request = new Request(program, new CompletableFuture<>());
        synchronized (this) {
            if (stopReason != null) {
                throw new BackendFailure(stopReason);
            }
            pending.add(request);
            notifyAll();
        }
        await(request.done);
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException wrapper) {
            throw wrapper.getCause() instanceof BackendFailure failure ? failure : wrapper;
        }
    }

    private void serve(int ordinal) {
        List<Request> batch = List.of();
        try (var device = new Device(ordinal)) {
            opened.complete(new Opened(device.name(), device.residentSize()));
            for (batch = nextBatch(); !batch.isEmpty(); batch = nextBatch()) {
                runOrSplit(device, batch);
            }
        } catch (RuntimeException | Error | InterruptedException failure) {
            // After a failed launch the context is lost for good, so every fit in flight must be told.
            var cause = new BackendFailure(
                    failure instanceof BackendFailure
                            ? String.valueOf(failure.getMessage())
                            : "the GPU cannot be used: " + failure);
            opened.completeExceptionally(cause);
            batch.forEach(request -> request.done.completeExceptionally(cause));
            stop(String.valueOf(cause.getMessage()));
        }
    }

    /** Empty once stopped. */
    private synchronized List<Request> nextBatch() throws InterruptedException {
        while (stopReason == null) {
            long lingering = lingerUntil - System.nanoTime();
            if (pending.isEmpty() || pending.size() < fitsInFlight) {
                wait();
            } else if (lingering > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, lingering);
            } else {
                break;
            }
        }
        List<Request> batch = pending;
        pending = new ArrayList<>();
        return batch;
    }

    private static void runOrSplit(Device device, List<Request> batch) {
        try {
            new Round(batch.stream().map(Request::program).toList()).run(device);
            batch.forEach(request -> request.done.complete(request.program));
        } catch (OutOfDeviceMemory full) {
            if (batch.size() == 1) {
                batch.getFirst().done.completeExceptionally(full);
            } else {
                runOrSplit(device, batch.subList(0, batch.size() / 2));
                runOrSplit(device, batch.subList(batch.size() / 2, batch.size()));
            }
        }
    }

    private synchronized void stop(String reason) {
        stopReason = reason;
        pending.forEach(request -> request.done.completeExceptionally(new BackendFailure(reason)));
        pending.clear();
        notifyAll();
    }

    private void shutDown() {
        stop("Java is shutting down");
        try {
            owner.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
