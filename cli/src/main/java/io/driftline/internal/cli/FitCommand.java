package io.driftline.internal.cli;

import io.driftline.internal.requests.RequestRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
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
    private @Nullable CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR",
            description =
                    "Station files or tables, perhaps gzipped. A folder stands for the files directly in it, and - for standard input.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON Lines, one object for each series, in input order.")
    private boolean json;

    @Mixin
    @SuppressWarnings("UnusedVariable") // It acts as it is parsed.
    private DeviceOption device = new DeviceOption();

    @Spec
    void addOptions(CommandSpec spec) {
        command = spec;
        RequestOptions.addTo(spec, _ -> true);
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec spec = Objects.requireNonNull(command);
        var terminal =
                new Terminal(spec.commandLine().getOut(), spec.commandLine().getErr(), json);
        var run = new RequestRun(RequestOptions.request(spec, inputs), terminal);
        return terminal.run(run, spec.root().userObject() instanceof Main main && main.errorIsTerminal())
                ? ExitCode.OK
                : ExitCode.SOFTWARE;
    }
}
