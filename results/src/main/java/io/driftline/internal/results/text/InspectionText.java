package io.driftline.internal.results.text;

import io.driftline.Inspection;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.internal.results.Instants;
import io.driftline.internal.results.Rounding;
import io.driftline.internal.results.WordedNotice;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What was understood of a file, for people. */
public final class InspectionText {
    private static final int MOST_COLUMNS = 40;

    /**
     * One series as it would be fitted.
     *
     * @param statedUnit that of the file, once lengths are millimetres
     */
    public record Prepared(TimeSeries series, Optional<String> statedUnit, List<WordedNotice> notices) {}

    private InspectionText() {}

    /** The format, and the role of each column. */
    public static List<String> ofFile(String file, Inspection inspection) {
        List<String> lines = new ArrayList<>(List.of(file + ": " + inspection.format()
                + (inspection.stations().size() > 1
                        ? ", with " + inspection.stations().size() + " stations"
                        : "")));
        if (!inspection.columns().isEmpty()) {
            var table = new TextTable(2);
            table.putRow("column", "title", "read as");
            inspection.columns().stream()
                    .limit(MOST_COLUMNS)
                    .forEach(column -> table.putRow(Integer.toString(column.number()), column.title(), column.role()));
            lines.add("");
            lines.addAll(table.lines());
            if (inspection.columns().size() > MOST_COLUMNS) {
                lines.add("and " + (inspection.columns().size() - MOST_COLUMNS) + " more");
            }
        }
        return lines;
    }

    /** Its series side by side, their notices, and its first rows. */
    public static List<String> ofStation(Station station, List<Prepared> components, List<Inspection.Row> firstRows) {
        var table = new TextTable(components.size());
        for (int column = 0; column < components.size(); column++) {
            TimeSeries series = components.get(column).series;
            DoubleSummaryStatistics values =
                    Arrays.stream(series.values()).filter(Double::isFinite).summaryStatistics();
            String unit = series.unit().orElseThrow();
            table.put("station " + station.name(), column, series.component());
            table.put("unit", column, unit + (components.get(column).statedUnit.isEmpty() ? " (not in the file)" : ""));
            table.put("first epoch", column, Instants.of(series.firstMjd(), series.samplingDays()));
            table.put("last epoch", column, Instants.of(series.lastMjd(), series.samplingDays()));
            table.put(
                    "span (years)",
                    column,
                    Rounding.rounded((series.lastMjd() - series.firstMjd()) / Dates.DAYS_PER_YEAR, 4));
            table.put("sampling (days)", column, Rounding.rounded(series.samplingDays(), 6));
            table.put("valid rows", column, Integer.toString(series.rows()));
            table.put("observations", column, values.getCount() + " in " + series.epochs() + " epochs");
            table.put(
                    "values",
                    column,
                    values.getCount() == 0
                            ? ""
                            : Rounding.rounded(values.getMin(), 6) + " to " + Rounding.rounded(values.getMax(), 6));
            table.put("formal errors", column, series.formalErrors().isPresent() ? "yes" : "no");
        }
        List<String> lines = new ArrayList<>(List.of(""));
        lines.addAll(table.lines());
        lines.add("");
        lines.addAll(rows(station, firstRows));
        List<String> notes = components.stream()
                .flatMap(component -> component.notices.stream())
                .sorted(Comparator.comparing(
                                (WordedNotice notice) -> notice.kind().severity())
                        .reversed())
                .map(notice -> StationText.word(notice.kind().severity()) + ": " + notice.text())
                .distinct()
                .toList();
        lines.add("");
        lines.addAll(notes.isEmpty() ? List.of("No row was dropped, and nothing was assumed.") : notes);
        return lines;
    }

    private static List<String> rows(Station station, List<Inspection.Row> rows) {
        var table = new TextTable(2 + station.components().size());
        table.putRow(
                "line, as read",
                Stream.concat(
                                Stream.of("time", "MJD"),
                                station.components().stream().map(TimeSeries::component))
                        .toArray(String[]::new));
        double samplingDays = station.components().getFirst().samplingDays();
        for (int i = 0; i < rows.size(); i++) {
            Inspection.Row row = rows.get(i);
            List<String> cells = Stream.concat(
                            Stream.of(Instants.of(row.mjd(), samplingDays), Dates.label(row.mjd())),
                            Arrays.stream(row.values())
                                    .mapToObj(value -> Double.isNaN(value) ? "gap" : Rounding.rounded(value, 12)))
                    .toList();
            // A line may hold a whole year of months.
            for (int column = 0; column < cells.size(); column++) {
                table.putBelow(Integer.toString(i), Integer.toString(row.line()), column, cells.get(column));
            }
        }
        return table.lines();
    }
}
