package io.driftline.internal.cli.output;

import io.driftline.Epochs;
import io.driftline.internal.cli.report.NetworkPage;
import io.driftline.internal.cli.report.NetworkPage.Cell;
import io.driftline.internal.cli.report.VelocityMap;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Fills the page of the network from the stored results. */
final class Index {
    private static final List<String> TITLES =
            List.of("station", "name", "from", "years", "east", "north", "up or value", "unit", "offsets", "notes");

    private final NetworkPage page;

    Index(Writer out) throws IOException {
        page = new NetworkPage(out, TITLES);
    }

    void add(Entry entry) throws IOException {
        String file = SeriesFiles.REPORT + entry.name() + ".html";
        String link = entry.receipt().files().containsKey(file) ? file : "";
        List<Cell> row = new ArrayList<>(List.of(new Cell(entry.station(), Double.NaN, link), Cell.of(entry.name())));
        List<Fields> fitted = entry.fitted();
        if (fitted.isEmpty()) {
            row.addAll(Collections.nCopies(TITLES.size() - 3, Cell.of("")));
        } else {
            double first = fitted.getFirst().object("data").number("firstMjd");
            double years = (fitted.getFirst().object("data").number("lastMjd") - first) / 365.25;
            int offsets = fitted.stream()
                    .mapToInt(result -> result.list("offsets", Fields.class).size())
                    .max()
                    .orElseThrow();
            row.addAll(List.of(
                    new Cell(Epochs.toDate(first).toString(), first, ""),
                    new Cell(Figures.decimals(years, 1), years, ""),
                    rate(entry.component("e")),
                    rate(entry.component("n")),
                    rate(entry.component("u").or(() -> entry.component("value"))),
                    Cell.of(fitted.getFirst().text("unit") + "/yr"),
                    new Cell(Integer.toString(offsets), offsets, "")));
        }
        long notes = fitted.stream()
                .flatMap(result -> result.list("warnings", String.class).stream())
                .distinct()
                .count();
        row.add(entry.results().stream()
                .map(result -> result.text("error"))
                .filter(error -> !error.isEmpty())
                .findFirst()
                .map(error -> Cell.of("failed: " + error))
                .orElse(new Cell(Long.toString(notes), notes, "")));
        page.add(row);
        Optional<Fields> east = entry.horizontalRate("e");
        Optional<Fields> north = entry.horizontalRate("n");
        if (entry.isLocated() && east.isPresent() && north.isPresent()) {
            page.add(new VelocityMap.Arrow(
                    entry.station(),
                    link,
                    entry.longitude(),
                    entry.latitude(),
                    east.get().number("value"),
                    north.get().number("value"),
                    east.get().number("sigma"),
                    north.get().number("sigma")));
        }
    }

    private static Cell rate(Optional<Fields> result) {
        return result.map(fields -> fields.object("trend"))
                .map(trend -> new Cell(
                        Figures.withSigma(trend.number("value"), trend.number("sigma"))
                                .replace('-', '−'),
                        trend.number("value"),
                        ""))
                .orElse(Cell.of(""));
    }

    void end(long fitted, long failed) throws IOException {
        page.end(fitted + " series fitted" + (failed == 0 ? "" : ", " + failed + " failed")
                + ". Rates are given with one standard error. Click a heading to sort.");
    }
}
