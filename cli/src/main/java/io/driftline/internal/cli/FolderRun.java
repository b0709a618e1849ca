package io.driftline.internal.cli;

import io.driftline.Batch;
import io.driftline.internal.cli.output.Draft;
import io.driftline.internal.cli.output.Extra;
import io.driftline.internal.cli.output.OutputNames;
import io.driftline.internal.cli.output.ResultFolder;
import io.driftline.internal.cli.output.Shard;
import io.driftline.internal.cli.output.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A run with {@code --out}, from locking the folder to the closing summary. */
final class FolderRun {
    private final FolderJob.Plan plan;
    private final Progress progress;
    private final Printer printer;
    private int kept;
    private int stored;

    FolderRun(FolderJob.Plan plan, Progress progress) {
        this.plan = plan;
        this.progress = progress;
        printer = plan.printer();
    }

    /** @param all the files of every shard, since each must give them the same names */
    void run(Batch batch, Path path, Shard shard, List<Path> all) throws IOException {
        List<Path> files = shard.of(all);
        List<String> names = shard.of(OutputNames.of(all));
        try (var folder = new ResultFolder(path, shard, printer::note);
                Draft draft = folder.draft()) {
            var tables = new Tables(folder, draft, plan.extras().contains(Extra.REPORT));
            batch.run(
                    () -> IntStream.range(0, files.size())
                            .mapToObj(i -> new FolderJob(plan, folder, files.get(i), names.get(i)))
                            .iterator(),
                    FolderJob::read,
                    FolderJob::finish,
                    done -> take(done, tables));
            Tables.Totals totals = tables.publish();
            int deleted = folder.keepOnly(names);
            progress.clear();
            summarise(path, totals, deleted);
        } catch (IOException | UncheckedIOException failure) {
            progress.clear();
            String advice = stored == 0 ? "" : ". What is finished is kept; to go on from there, add --resume";
            throw new IOException(Messages.cause(failure) + advice, failure);
        }
    }

    private void take(FolderJob.Done done, Tables tables) {
        if (!done.lines().results().isEmpty() || !done.lines().errors().isEmpty()) {
            progress.clear();
            printer.print(done.lines());
        }
        stored++;
        kept += done.kept() ? 1 : 0;
        try {
            tables.add(done.name(), done.receipt());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        progress.advance(done.kept());
    }

    private void summarise(Path path, Tables.Totals totals, int deleted) {
        printer.summary(files(stored) + " in " + Progress.words(progress.elapsed())
                + (kept == 0 ? "" : ", " + kept + " of them done earlier") + ": " + totals.fitted() + " series fitted"
                + (totals.unconverged() == 0 ? "" : " (" + totals.unconverged() + " not converged)")
                + (totals.failed() == 0 ? "" : ", " + totals.failed() + " failed"));
        totals.files().forEach(file -> printer.summary("  " + path.resolve(file)));
        if (deleted > 0) {
            printer.summary("deleted " + files(deleted) + " that an earlier run wrote for other inputs");
        }
    }

    private static String files(int count) {
        return count + (count == 1 ? " file" : " files");
    }
}
