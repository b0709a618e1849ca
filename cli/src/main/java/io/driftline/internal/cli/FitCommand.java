package io.driftline.internal.cli;

import io.driftline.Estimator;
import io.driftline.Trajectory;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        description = "Fit every component of every file.",
        abbreviateSynopsis = true,
        footer = "%nExit code 0: all fitted. 1: some series failed. 2: wrong usage.")
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description = "NGL .tenv3 or Hector .mom files. A folder stands for the files directly in it.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private TrajectoryOptions trajectory = new TrajectoryOptions();

    @Mixin
    private SeriesOptions series = new SeriesOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Series fitted at once. Default: all cores, or up to 256 on a GPU.")
    private @Nullable Integer threads;

    @Mixin
    @SuppressWarnings("UnusedVariable") // It acts as it is parsed.
    private DeviceOption device = new DeviceOption();

    @Option(names = "--json", description = "Print JSON Lines, one object for each series, in input order.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (threads != null && threads < 1) {
            throw Usage.wrong(command, "--threads must be at least 1, not " + threads);
        }
        series.check(command);
        boolean allFitted = true;
        Trajectory terms = trajectory.trajectory(command);
        List<Path> all = files();
        Estimator chosen = estimator.estimator(command).forBatch(all.size());
        int inFlight = threads != null ? threads : chosen.fitsInFlight();
        // More fits than cores spend their time waiting for a device, which virtual threads do cheaply.
        boolean mostlyWaiting = inFlight > Runtime.getRuntime().availableProcessors();
        try (ExecutorService pool = Executors.newFixedThreadPool(
                inFlight, mostlyWaiting ? Thread.ofVirtual().factory() : Executors.defaultThreadFactory())) {
            var job = new FitJob(chosen, terms, series, pool);
            Queue<CompletableFuture<List<CompletableFuture<Result>>>> running = new ArrayDeque<>();
            Iterator<Path> files = all.iterator();
            while (files.hasNext() || !running.isEmpty()) {
                // Only a few files are ahead of the output, so memory does not grow with their number.
                if (files.hasNext() && running.size() < 2L * inFlight) {
                    running.add(job.start(files.next()));
                } else {
                    allFitted &= print(running.remove().join().stream()
                            .map(CompletableFuture::join)
                            .toList());
                }
            }
        }
        return allFitted ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path input : inputs) {
            List<Path> inside = Files.isDirectory(input) ? filesIn(input) : List.of(input);
            if (inside.isEmpty()) {
                throw Usage.wrong(command, input + ": the folder has no files");
            }
            files.addAll(inside);
        }
        return files;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !Files.isDirectory(entry)
                            && !String.valueOf(entry.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** Prints the results of one file, and returns whether all were fitted. */
    private boolean print(List<Result> results) throws IOException {
        PrintWriter out = command.commandLine().getOut();
        List<Result.Fitted> fitted = new ArrayList<>();
        for (Result result : results) {
            switch (result) {
                case Result.Fitted ok -> fitted.add(ok);
                case Result.Failed failed ->
                    Messages.print(command.commandLine().getErr(), failed.error());
            }
            if (json) {
                out.println(JsonResult.format(result));
            }
        }
        if (!json && !fitted.isEmpty()) {
            out.println(TextResult.format(fitted));
        }
        return fitted.size() == results.size();
    }
}
