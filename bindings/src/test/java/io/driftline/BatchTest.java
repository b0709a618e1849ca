package io.driftline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class BatchTest {
    private static final Estimator ESTIMATOR = Estimator.defaults().withNoise("white");
    private static final Batch BATCH = Batch.of(ESTIMATOR).withThreads(2);
    private static final Simulation NOISE = Simulation.of(NoiseModel.parse("white(variance=1)"), 200);

    private static Iterator<Integer> endless() {
        return Stream.iterate(0, i -> i + 1).iterator();
    }

    @Test
    void resultsAreThoseOfSingleFitsInTheOrderOfTheInputs() {
        Trajectory line = Trajectory.standard().withPeriods().withOffset(51_600);
        List<Double> rates = new ArrayList<>();
        List<Long> progress = new ArrayList<>();
        var secondDone = new CompletableFuture<Boolean>();
        BATCH.withTrajectory(line)
                .withProgress(progress::add)
                .run(
                        List.of(0, 2, 4),
                        // The first input cannot finish before the second.
                        seed -> seed > 0 || secondDone.join()
                                ? List.of(NOISE.generate(seed), NOISE.generate(seed + 1))
                                : List.of(),
                        (_, results) -> {
                            secondDone.complete(true);
                            return results;
                        },
                        results -> results.forEach(result ->
                                rates.add(result.fit().orElseThrow().trend().value())));
        assertThat(rates)
                .isEqualTo(IntStream.range(0, 6)
                        .mapToObj(seed -> ESTIMATOR
                                .fit(NOISE.generate(seed), line)
                                .trend()
                                .value())
                        .toList());
        assertThat(progress).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aFailureIsAResult(@TempDir Path folder) throws IOException {
        var text = new StringBuilder();
        NOISE.generate(1).writeMom(text);
        List<Path> files = List.of(
                folder.resolve("absent.mom"),
                Files.writeString(folder.resolve("short.mom"), "# sampling period 1\n1 1\n2 3\n"),
                Files.writeString(folder.resolve("good.mom"), text));
        List<BatchResult> all = new ArrayList<>();
        BATCH.run(files, (_, results) -> all.addAll(results));
        assertThat(all).map(result -> result.series().isPresent()).containsExactly(false, true, true);
        assertThat(all).map(result -> result.fit().isPresent()).containsExactly(false, false, true);
        assertThat(all.get(0).failure()).containsInstanceOf(NoSuchFileException.class);
        assertThat(all.get(1).failure()).containsInstanceOf(FitException.class);
        assertThat(all.get(2).failure()).isEmpty();
    }

    @Test
    void anEndlessBatchStaysAFewInputsAheadUntilItIsCancelled() {
        var read = new AtomicInteger();
        var delivered = new AtomicInteger();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        assertThatThrownBy(() -> BATCH.withCancellation(() -> delivered.get() == 500)
                        .run(
                                BatchTest::endless,
                                _ -> {
                                    read.incrementAndGet();
                                    workers.add(Thread.currentThread());
                                    return List.of();
                                },
                                (input, _) -> input,
                                input -> {
                                    assertThat(input).isEqualTo(delivered.getAndIncrement());
                                    assertThat(read).hasValueLessThanOrEqualTo(input + 4);
                                }))
                .isInstanceOf(CancellationException.class);
        assertThat(delivered).hasValue(500);
        assertThat(workers).hasSize(2).allSatisfy(Thread::join);
    }

    @Test
    void cancellationIsNoticedDuringAWait() {
        var begun = new AtomicBoolean();
        var asked = new AtomicInteger();
        var noticed = new CompletableFuture<List<TimeSeries>>();
        List<Integer> delivered = new ArrayList<>();
        assertThatThrownBy(() -> BATCH.withThreads(1)
                        // Filling the queue asks three times; the later questions come from the wait.
                        .withCancellation(
                                () -> asked.incrementAndGet() > 4 && begun.get() && noticed.complete(List.of()))
                        .run(
                                BatchTest::endless,
                                _ -> {
                                    begun.set(true);
                                    return noticed.join();
                                },
                                (input, _) -> input,
                                delivered::add))
                .isInstanceOf(CancellationException.class);
        assertThat(delivered).isEmpty();
    }

    @Test
    void anInterruptCancelsAndIsKept() {
        assertThatThrownBy(() -> BATCH.run(
                        BatchTest::endless,
                        _ -> List.of(),
                        (input, _) -> input,
                        _ -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void whatTheCallersCodeThrowsEndsTheRun() {
        var thrown = new IllegalStateException("the database is gone");
        assertThatThrownBy(() -> BATCH.run(
                        BatchTest::endless,
                        _ -> List.of(),
                        (_, _) -> {
                            throw thrown;
                        },
                        _ -> {}))
                .isSameAs(thrown);
    }
}
