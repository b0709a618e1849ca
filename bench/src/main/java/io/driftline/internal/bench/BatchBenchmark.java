package io.driftline.internal.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The time for each series when many are fitted at once, on all cores or on a GPU, which gains only from that. */
public class BatchBenchmark extends WarmBenchmark {
    private static final int SERIES = 256;

    @Benchmark
    @OperationsPerInvocation(SERIES)
    public List<?> fitMany(FitBenchmark one) {
        try (ExecutorService pool = Executors.newFixedThreadPool(
                one.fitsInFlight(), Thread.ofVirtual().factory())) {
            List<CompletableFuture<Object>> fits = IntStream.range(0, SERIES)
                    .mapToObj(_ -> CompletableFuture.<Object>supplyAsync(one::fit, pool))
                    .toList();
            return fits.stream().map(CompletableFuture::join).toList();
        }
    }
}
