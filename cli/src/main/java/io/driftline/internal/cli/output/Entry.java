package io.driftline.internal.cli.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One input as the tables see it. They are made from its stored results alone, so they are the same whether those are
 * fresh or from an earlier run.
 */
record Entry(String name, Receipt receipt, List<Fields> results) {
    static Entry of(String name, Receipt receipt) throws IOException {
        List<Fields> results = new ArrayList<>();
        for (String line : receipt.results()) {
            results.add(Fields.parse(line));
        }
        return new Entry(name, receipt, results);
    }

    static boolean isFitted(Fields result) {
        return result.text("status").equals("ok");
    }

    List<Fields> fitted() {
        return results.stream().filter(Entry::isFitted).toList();
    }

    /** If it has a rate. */
    Optional<Fields> component(String component) {
        return results.stream()
                .filter(result -> result.text("component").equals(component)
                        && Double.isFinite(result.object("trend").number("sigma")))
                .findFirst();
    }

    /** If it is in mm/yr, as maps need it. */
    Optional<Fields> horizontalRate(String component) {
        return component(component)
                .filter(result -> result.text("unit").equals("mm"))
                .map(result -> result.object("trend"));
    }

    /** The file's name if it could not be read. */
    String station() {
        String station = results.isEmpty() ? "" : results.getFirst().text("station");
        return station.isEmpty() ? name : station;
    }

    boolean isLocated() {
        return !receipt.position().isEmpty();
    }

    /** From −180 to 180; NaN if unknown. */
    double longitude() {
        return isLocated() ? Math.IEEEremainder(receipt.position().get(0), 360) : Double.NaN;
    }

    double latitude() {
        return isLocated() ? receipt.position().get(1) : Double.NaN;
    }
}
