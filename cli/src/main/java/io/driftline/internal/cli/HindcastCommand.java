package io.driftline.internal.cli;

import io.driftline.internal.requests.HindcastRun;
import io.driftline.internal.requests.Setting;
import io.driftline.internal.results.HindcastResult;
import io.driftline.internal.results.schema.JsonResult;
import io.driftline.internal.results.text.HindcastText;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hindcast",
        description = "Test the intervals on your own series: do the rates of separate windows agree within them?",
        abbreviateSynopsis = true,
        footer = "%nExit code 0: all windows fitted. 1: some failed, or there is no pair. 2: wrong usage.")
final class HindcastCommand extends RequestCommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Mixin
    @SuppressWarnings("UnusedVariable") // It acts as it is parsed.
    private DeviceOption device = new DeviceOption();

    private boolean sawError;

    @Override
    boolean offers(Setting setting) {
        return setting == Setting.THREADS || (setting.part() != Setting.Part.OUTPUT && setting != Setting.DIAGNOSTICS);
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter err = commandLine().getErr();
        HindcastResult result = new HindcastRun(request(), Messages.WORDING, note -> Messages.print(err, note))
                .run(error -> {
                    sawError = true;
                    Messages.print(err, error);
                });
        if (result.all().pairs() == 0) {
            Messages.print(
                    err,
                    "no series has two windows that are 75 % complete and could be fitted, so there is nothing to compare");
            return ExitCode.SOFTWARE;
        }
        if (json) {
            commandLine().getOut().println(JsonResult.format(result));
        } else {
            HindcastText.lines(result).forEach(line -> commandLine().getOut().println(Messages.printable(line)));
        }
        return sawError ? ExitCode.SOFTWARE : ExitCode.OK;
    }
}
