package io.driftline.internal.cli.output;

import io.driftline.Diagnostics;
import io.driftline.TrajectoryFit;
import io.driftline.internal.cli.report.StationPage;
import java.io.IOException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Drafts the files of one input.
 *
 * @param unmade is told of a file whose content could not be worked out; the others are still written
 */
public record SeriesFiles(Draft draft, String name, Set<Extra> extras, BiConsumer<String, Throwable> unmade) {
    static final String SERIES = "series/";
    static final String REPORT = "report/";

    private interface Step {
        void run() throws IOException;
    }

    public void add(TrajectoryFit fit) throws IOException {
        String stem = SERIES + name + "."
                + OutputNames.folded(OutputNames.safe(fit.series().component()));
        if (extras.contains(Extra.CSV)) {
            write(stem + ".csv", out -> SeriesTables.model(fit, out));
        }
        if (extras.contains(Extra.MOM)) {
            write(stem + ".mom", out -> SeriesTables.mom(fit, out));
        }
        if (extras.contains(Extra.SMOOTH) || fit.noiseModel().isTimeVarying()) {
            write(stem + ".smooth.csv", out -> SeriesTables.smooth(fit, out));
        }
        if (extras.contains(Extra.DIAGNOSTICS)) {
            attempt(stem + ".innovations.csv", () -> diagnostics(stem, fit));
        }
    }

    public void report(Supplier<StationPage> page) throws IOException {
        write(REPORT + name + ".html", out -> page.get().write(out));
    }

    private void diagnostics(String stem, TrajectoryFit fit) throws IOException {
        Diagnostics diagnostics = fit.diagnostics().orElseThrow();
        write(stem + ".innovations.csv", out -> SeriesTables.innovations(fit.series(), diagnostics, out));
        write(stem + ".periodogram.csv", out -> SeriesTables.periodogram(diagnostics.periodogram(), out));
        write(stem + ".autocorrelation.csv", out -> SeriesTables.autocorrelation(fit.series(), diagnostics, out));
    }

    private void write(String file, Draft.Content content) throws IOException {
        attempt(file, () -> draft.write(file, content));
    }

    private void attempt(String file, Step step) throws IOException {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError failure) {
            unmade.accept(file, failure);
        }
    }
}
