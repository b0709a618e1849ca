package io.driftline.internal.cli;

import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of one series, or of a file that yielded none. */
sealed interface Result {
    Path file();

    static List<Fitted> fitted(List<Result> results) {
        return results.stream()
                .filter(Fitted.class::isInstance)
                .map(Fitted.class::cast)
                .toList();
    }

    static List<String> errors(List<Result> results) {
        return results.stream()
                .filter(Failed.class::isInstance)
                .map(result -> ((Failed) result).error())
                .toList();
    }

    /**
     * A series that was fitted.
     *
     * @param warnings those of the fit and of the command
     */
    record Fitted(Path file, TrajectoryFit fit, List<String> warnings, double seconds) implements Result {}

    /**
     * A series or a file that was not.
     *
     * @param series null if the file could not be read
     */
    record Failed(Path file, @Nullable TimeSeries series, String error) implements Result {}
}
