package io.driftline.internal.cli;

import io.driftline.Batch;
import io.driftline.Estimator;
import io.driftline.Trajectory;
import io.driftline.internal.cli.output.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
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
            description =
                    "Station files or tables, perhaps gzipped. A folder stands for the files directly in it, and - for standard input.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private EstimatorOptions estimator = new EstimatorOptions();

    @Mixin
    private TrajectoryOptions trajectory = new TrajectoryOptions();

    @Mixin
    private InputOptions input = new InputOptions();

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

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        if (threads != null && threads < 1) {
            throw Usage.wrong(command, "--threads must be at least 1, not " + threads);
        }
        series.check(command);
        Shard shard = output.shard(command);
        Trajectory terms = trajectory.trajectory(command, input.hasSteps());
        List<Path> all = files();
        Optional<Path> folder = output.folder(command, List.of(inputs, all, Fingerprint.files(command)));
        List<Path> files = shard.of(all);
        Estimator chosen = estimator.estimator(command).forBatch(files.size());
        Batch batch =
                Batch.of(chosen).withTrajectory(terms).withThreads(threads != null ? threads : chosen.fitsInFlight());
        var steps = new FitJob.Steps(
                input.reader(command),
                series,
                input.steps(command),
                components -> trajectory.findsOffsets() ? chosen.findOffsets(components, terms) : components);
        var printer = new Printer(
                command.commandLine().getOut(), command.commandLine().getErr(), json, estimator.wantsDiagnostics());
        if (folder.isEmpty()) {
            batch.run(
                    () -> files.stream().map(file -> new FitJob(file, steps)).iterator(),
                    FitJob::read,
                    (job, fits) -> printer.format(job.results(fits)),
                    printer::print);
        } else {
            var plan = new FolderJob.Plan(
                    steps,
                    Fingerprint.of(command),
                    output.extras(estimator.wantsDiagnostics()),
                    output.resumes(),
                    printer,
                    all.size() == 1);
            boolean terminal = command.root().userObject() instanceof Main main && main.errorIsTerminal();
            new FolderRun(plan, new Progress(command.commandLine().getErr(), files.size(), terminal, System::nanoTime))
                    .run(batch, folder.get(), shard, all);
        }
        return printer.sawError() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : inputs) {
            List<Path> inside = Files.isDirectory(path) ? filesIn(path) : List.of(path);
            if (inside.isEmpty()) {
                throw Usage.wrong(command, path + ": the folder has no files");
            }
            files.addAll(inside);
        }
        if (Collections.frequency(files, Path.of(InputOptions.STANDARD_INPUT)) > 1) {
            throw Usage.wrong(command, "standard input can be read only once");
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
}
