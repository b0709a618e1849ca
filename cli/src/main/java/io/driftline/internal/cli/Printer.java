package io.driftline.internal.cli;

import io.driftline.TimeSeries;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Formats the results of a file, on any thread, and prints them, on one. */
final class Printer {
    /** What one file has to say on standard output and error. */
    record Lines(List<String> results, List<String> errors) {}

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final boolean diagnostics;
    private boolean sawError;

    Printer(PrintWriter out, PrintWriter err, boolean json, boolean diagnostics) {
        this.out = out;
        this.err = err;
        this.json = json;
        this.diagnostics = diagnostics;
    }

    boolean printsJson() {
        return json;
    }

    Lines format(List<Result> results) {
        List<String> errors = new ArrayList<>(Result.errors(results));
        return new Lines(json ? json(results, errors) : table(results, errors), errors);
    }

    /** @param errors is added to: some figures are computed only now, and that may fail like a fit */
    List<String> json(List<Result> results, List<String> errors) {
        List<String> lines = new ArrayList<>();
        for (Result result : results) {
            try {
                lines.add(json(result));
            } catch (RuntimeException | OutOfMemoryError failure) {
                errors.add(result.file() + ": " + Messages.cause(failure));
                TimeSeries series =
                        result instanceof Result.Fitted fitted ? fitted.fit().series() : null;
                lines.add(json(new Result.Failed(result.file(), series, errors.getLast())));
            }
        }
        return lines;
    }

    private String json(Result result) {
        try {
            return JsonResult.format(result, diagnostics);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** @param errors as for JSON */
    List<String> table(List<Result> results, List<String> errors) {
        List<Result.Fitted> fitted = Result.fitted(results);
        try {
            return fitted.isEmpty() ? List.of() : List.of(TextResult.format(fitted, diagnostics));
        } catch (RuntimeException | OutOfMemoryError failure) {
            errors.add(results.getFirst().file() + ": " + Messages.cause(failure));
            return List.of();
        }
    }

    void print(Lines lines) {
        lines.errors.forEach(this::note);
        lines.results.forEach(out::println);
        sawError |= !lines.errors.isEmpty();
    }

    void note(String note) {
        Messages.print(err, note);
    }

    /** Keeps out of the way of JSON. */
    void summary(String line) {
        (json ? err : out).println(Messages.printable(line));
    }

    boolean sawError() {
        return sawError;
    }
}
