package io.driftline.internal.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A row for each result. Columns may be added at the end; none may be renamed, moved or removed. */
final class SummaryCsv {
    /** @param cell gives a string or a double */
    private record Column(String name, BiFunction<Entry, Fields, Object> cell) {}

    private static final List<Column> COLUMNS = List.of(
            text("file", "file"),
            new Column("name", (entry, _) -> entry.name()),
            text("station", "station"),
            text("component", "component"),
            text("status", "status"),
            new Column("longitude", (entry, _) -> entry.longitude()),
            new Column("latitude", (entry, _) -> entry.latitude()),
            text("unit", "unit"),
            number("trend", result -> result.object("trend").number("value")),
            number("trend_sigma", result -> result.object("trend").number("sigma")),
            number("trend_low", result -> result.object("trend").number("low")),
            number("trend_high", result -> result.object("trend").number("high")),
            number("mean_rate", result -> result.object("meanRate").number("value")),
            number("mean_rate_sigma", result -> result.object("meanRate").number("sigma")),
            number("annual", result -> wave(result, 365.25, "amplitude")),
            number("annual_sigma", result -> wave(result, 365.25, "amplitudeSigma")),
            number("semiannual", result -> wave(result, 182.625, "amplitude")),
            number("semiannual_sigma", result -> wave(result, 182.625, "amplitudeSigma")),
            number(
                    "offsets",
                    result -> Entry.isFitted(result)
                            ? result.list("offsets", Fields.class).size()
                            : Double.NaN),
            number("first_mjd", result -> result.object("data").number("firstMjd")),
            number("last_mjd", result -> result.object("data").number("lastMjd")),
            number("observed", result -> result.object("data").number("observed")),
            number("outliers", result -> result.object("data").number("outliers")),
            text("method", "method"),
            text("noise_model", "noiseModel"),
            number("white_variance", result -> first(result, "noise", "type", "white", "variance")),
            number("powerlaw_amplitude", result -> powerLaw(result, "amplitude")),
            number("kappa", result -> powerLaw(result, "kappa")),
            number("log_likelihood", result -> result.number("logLikelihood")),
            number("bic", result -> result.number("bic")),
            text("converged", "converged"),
            of("warnings", result -> String.join(" | ", result.list("warnings", String.class))),
            text("error", "error"));

    private final Csv csv;

    SummaryCsv(Writer out) throws IOException {
        csv = new Csv(out);
        COLUMNS.forEach(column -> csv.plain(column.name));
        csv.endRow();
    }

    void add(Entry entry) throws IOException {
        for (Fields result : entry.results()) {
            for (Column column : COLUMNS) {
                switch (column.cell.apply(entry, result)) {
                    case Double number -> csv.number(number);
                    case Object text -> csv.text(text.toString());
                }
            }
            csv.endRow();
        }
    }

    private static Column of(String name, Function<Fields, Object> cell) {
        return new Column(name, (_, result) -> cell.apply(result));
    }

    private static Column text(String name, String field) {
        return of(name, result -> result.text(field));
    }

    private static Column number(String name, ToDoubleFunction<Fields> cell) {
        return of(name, cell::applyAsDouble);
    }

    private static double wave(Fields result, double period, String field) {
        return first(result, "waves", "period", period, field);
    }

    /** A field of the first object in a list whose key has that value. */
    private static double first(Fields result, String list, String key, Object value, String field) {
        return result.list(list, Fields.class).stream()
                .filter(item -> value.equals(item.values().get(key)))
                .mapToDouble(item -> item.number(field))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double powerLaw(Fields result, String field) {
        return result.list("noise", Fields.class).stream()
                .filter(term -> term.values().containsKey("kappa"))
                .mapToDouble(term -> term.number(field))
                .findFirst()
                .orElse(Double.NaN);
    }
}
