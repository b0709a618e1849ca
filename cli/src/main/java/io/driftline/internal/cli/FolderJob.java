package io.driftline.internal.cli;

import io.driftline.BatchResult;
import io.driftline.TimeSeries;
import io.driftline.internal.cli.output.Checksum;
import io.driftline.internal.cli.output.Draft;
import io.driftline.internal.cli.output.Extra;
import io.driftline.internal.cli.output.Receipt;
import io.driftline.internal.cli.output.ResultFolder;
import io.driftline.internal.cli.output.SeriesFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file of a run with {@code --out}: kept from an earlier run, or fitted and stored. It runs on the workers. */
final class FolderJob {
    /**
     * What all files share.
     *
     * @param settings the {@link Fingerprint}
     * @param tables whether the results are also printed for people
     */
    record Plan(
            FitJob.Steps steps,
            List<String> settings,
            Set<Extra> extras,
            boolean resume,
            Printer printer,
            boolean tables) {}

    record Done(String name, Receipt receipt, boolean kept, Printer.Lines lines) {}

    private final Plan plan;
    private final ResultFolder folder;
    private final String name;
    private final FitJob job;
    private final Set<Extra> extras;
    private String content = "";
    private @Nullable Receipt kept;

    FolderJob(Plan plan, ResultFolder folder, Path file, String name) {
        this.plan = plan;
        this.folder = folder;
        this.name = name;
        job = new FitJob(file, plan.steps);
        extras = new HashSet<>(plan.extras);
    }

    /** The series to fit: none if the earlier results stand. */
    List<TimeSeries> read() throws IOException {
        // Before the file is read, so that a change in between is noticed next time.
        content = Checksum.of(job.file()).orElse("");
        if (plan.resume && !content.isEmpty()) {
            Receipt earlier = folder.receipt(name);
            if (earlier.content().equals(content)
                    && earlier.file().equals(job.file().toString())
                    && earlier.settings().equals(plan.settings)) {
                // Files that were asked for earlier are still true, so they stay.
                extras.addAll(earlier.extras());
                if (extras.equals(earlier.extras()) && folder.isIntact(earlier)) {
                    kept = earlier;
                    return List.of();
                }
            }
        }
        return job.read();
    }

    Done finish(List<BatchResult> fits) {
        if (kept != null) {
            return new Done(name, kept, true, lines(kept, List.of(), List.of()));
        }
        try {
            return store(job.results(fits));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Done store(List<Result> results) throws IOException {
        List<String> errors = new ArrayList<>(Result.errors(results));
        List<Result.Fitted> fitted = Result.fitted(results);
        try (Draft draft = folder.draft()) {
            var files = new SeriesFiles(
                    draft,
                    name,
                    extras,
                    (file, failure) -> errors.add(file + " was not written: " + Messages.cause(failure)));
            for (Result.Fitted result : fitted) {
                files.add(result.fit());
            }
            if (extras.contains(Extra.REPORT) && !fitted.isEmpty()) {
                files.report(() -> TextResult.page(
                        fitted,
                        extras.contains(Extra.DIAGNOSTICS),
                        extras.contains(Extra.SMOOTH),
                        Result.errors(results)));
            }
            List<String> json = plan.printer.json(results, errors);
            // A failure may have been the machine's, so it is never kept.
            var receipt = new Receipt(
                    job.file().toString(),
                    errors.isEmpty() ? content : "",
                    plan.settings,
                    extras,
                    Map.of(),
                    fitted.stream()
                            .limit(1)
                            .flatMap(result -> result.fit().series().location().stream())
                            .flatMap(at -> Stream.of(at.longitude(), at.latitude()))
                            .toList(),
                    json);
            return new Done(name, folder.store(name, receipt, draft), false, lines(receipt, results, errors));
        }
    }

    private Printer.Lines lines(Receipt receipt, List<Result> results, List<String> errors) {
        Printer printer = plan.printer;
        return new Printer.Lines(
                printer.printsJson() ? receipt.results() : plan.tables ? printer.table(results, errors) : List.of(),
                errors);
    }
}
