package io.driftline.internal.cli;

import io.driftline.Candidate;
import io.driftline.Epochs;
import io.driftline.GoodnessOfFit;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import io.driftline.internal.cli.output.Figures;
import io.driftline.internal.cli.report.StationPage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fits of one file as a table for people, with a column for each component. */
final class TextResult {
    private static final Map<String, String> HEADINGS = Map.of("e", "east", "n", "north", "u", "up");

    private static final int MOST_DATES = 12;

    private final List<Result.Fitted> results;
    private final String unit;
    private final Table table;

    private TextResult(List<Result.Fitted> results) {
        this.results = results;
        unit = results.getFirst().fit().series().unit().orElseThrow();
        table = new Table(results.size());
    }

    private interface Section {
        void fill(int column, TrajectoryFit fit);
    }

    private static TextResult of(List<Result.Fitted> results, boolean withDiagnostics) {
        var text = new TextResult(results);
        var terms = new TrajectoryRows(text.table, text.unit);
        List<Section> sections = new ArrayList<>(List.of(
                text::title,
                terms::rate,
                terms::waves,
                terms::offsets,
                terms::rateChanges,
                terms::transients,
                terms::others,
                text::noise,
                text::quality));
        if (withDiagnostics) {
            sections.add(text::diagnostics);
        }

        // Section by section, so that a row which only a later component has still stands among its kind.
        for (Section section : sections) {
            for (int column = 0; column < results.size(); column++) {
                section.fill(column, results.get(column).fit());
            }
        }
        return text;
    }

    static String format(List<Result.Fitted> results, boolean withDiagnostics) {
        TextResult text = of(results, withDiagnostics);
        List<String> lines = new ArrayList<>(text.heading());
        Stream.concat(
                        text.tables().map(Table::lines),
                        Stream.of(text.notes().stream()
                                .map(note -> "note: " + note)
                                .toList()))
                .filter(block -> !block.isEmpty())
                .forEach(block -> {
                    lines.add("");
                    lines.addAll(block);
                });
        return lines.stream()
                .map(line -> Messages.printable(line) + System.lineSeparator())
                .collect(Collectors.joining());
    }

    /** The same content for a report, with the errors of the components that failed. */
    static StationPage page(List<Result.Fitted> results, boolean withDiagnostics, boolean smooth, List<String> errors) {
        TextResult text = of(results, withDiagnostics);
        Map<String, TrajectoryFit> fits = new LinkedHashMap<>();
        results.forEach(result -> fits.put(heading(result.fit()), result.fit()));
        return new StationPage(
                List.of(
                        results.getFirst().fit().series().station(),
                        results.getFirst().file().toString(),
                        text.heading().getLast()),
                text.tables().map(Table::cells).toList(),
                Stream.concat(errors.stream(), text.notes().stream()).toList(),
                fits,
                smooth);
    }

    private Stream<Table> tables() {
        return Stream.concat(
                Stream.of(table),
                results.stream()
                        .map(Result.Fitted::fit)
                        .filter(fit -> !fit.candidates().isEmpty())
                        .map(this::candidates));
    }

    private List<String> heading() {
        TrajectoryFit fit = results.getFirst().fit();
        TimeSeries series = fit.series();
        double days = series.samplingDays();
        return List.of(
                series.station() + "  (" + results.getFirst().file() + ")",
                Epochs.toDate(series.firstMjd()) + " to " + Epochs.toDate(series.lastMjd()) + ", " + series.epochs()
                        + (days == 1 ? " daily epochs" : " epochs of " + Figures.rounded(days, 6) + " days") + "; "
                        + Messages.name(fit.method())
                        + fit.solver()
                                .map(solver -> " by " + Messages.name(solver))
                                .orElse("") + " on " + fit.backend());
    }

    private static String heading(TrajectoryFit fit) {
        return HEADINGS.getOrDefault(fit.series().component(), fit.series().component());
    }

    private void title(int column, TrajectoryFit fit) {
        table.put("", column, heading(fit));
    }

    private void noise(int column, TrajectoryFit fit) {
        if (!fit.candidates().isEmpty()) {
            table.put("noise model", column, fit.noiseModel().toString());
        }
        List<String> seen = new ArrayList<>();
        for (NoiseTerm term : fit.noise()) {
            boolean isWave = term.type().equals("fsw");
            String kind =
                    (isWave ? TrajectoryRows.waveName(term.parameter("period").value()) + " " : "") + term.type();
            long earlier = seen.stream().filter(kind::equals).count();
            seen.add(kind);
            String name = kind + (earlier == 0 ? "" : " #" + (earlier + 1));
            boolean vanished = term.parameter("variance").value() == 0;
            for (NoiseParameter parameter : term.parameters()) {
                if (isWave && parameter.name().equals("period")) {
                    continue;
                }
                boolean meaningless = vanished && !parameter.fixed() && parameter.value() != 0;
                String cell = meaningless
                        ? "-"
                        : parameter.sigma().isPresent()
                                ? Figures.withSigma(
                                        parameter.value(), parameter.sigma().getAsDouble())
                                : Figures.rounded(parameter.value(), 4) + (parameter.fixed() ? " (fixed)" : "");
                table.put(name + " " + parameter.name() + noiseUnit(parameter), column, cell);
            }
        }
    }

    private String noiseUnit(NoiseParameter parameter) {
        return switch (parameter.name()) {
            case "variance" -> " (" + unit + "^2)";
            case "amplitude" -> " (" + unit + "/yr^(-kappa/4))";
            default -> "";
        };
    }

    private void quality(int column, TrajectoryFit fit) {
        fit.goodnessOfFit()
                .ifPresent(test -> table.put(
                        "noise fit, chi-square", column, Figures.decimals(test.statistic(), 1) + " on " + test.dof()));
        fit.likelihood().ifPresent(likelihood -> {
            table.put("ln L", column, Figures.decimals(likelihood.logLikelihood(), 2));
            table.put("AIC", column, Figures.decimals(likelihood.aic(), 1));
            table.put("BIC", column, Figures.decimals(likelihood.bic(), 1));
        });
        table.put("observations used", column, Integer.toString(fit.observed()));
    }

    private void diagnostics(int column, TrajectoryFit fit) {
        fit.diagnostics().ifPresent(diagnostics -> {
            GoodnessOfFit test = diagnostics.ljungBox();
            table.put("innovations, lags tested", column, Integer.toString(diagnostics.lags()));
            table.put(
                    "  autocorrelation at lag 1",
                    column,
                    Figures.decimals(diagnostics.autocorrelation()[1], 3));
            table.put("  Ljung-Box", column, Figures.decimals(test.statistic(), 1) + " on " + test.dof());
            table.put("  p-value", column, test.pValue() < 1e-4 ? "< 0.0001" : Figures.rounded(test.pValue(), 2));
            table.put("  Sum2Corr", column, Figures.rounded(diagnostics.sum2Corr(), 3));
        });
    }

    private static List<String> shrunk(TrajectoryFit fit) {
        int[] epochs = fit.shrunk();
        TimeSeries series = fit.series();
        String dates = Arrays.stream(epochs)
                .limit(MOST_DATES)
                .mapToObj(t -> Epochs.toDate(series.firstMjd() + t * series.samplingDays())
                        .toString())
                .collect(Collectors.joining(", "));
        String rest =
                epochs.length > MOST_DATES ? " and " + (epochs.length - MOST_DATES) + " more; --json lists all" : "";
        return epochs.length == 0 ? List.of() : List.of("shrunk at " + dates + rest);
    }

    private Table candidates(TrajectoryFit fit) {
        String component = fit.series().component();
        String title = "noise models" + (HEADINGS.containsKey(component) ? " for " + HEADINGS.get(component) : "");
        var ranking = new Table(4);
        ranking.put(title, 0, "BIC");
        ranking.put(title, 1, "above best");
        ranking.put(title, 2, fit.hasTrend() ? "rate (" + unit + "/yr)" : "mean (" + unit + ")");
        double best = fit.candidates().getFirst().likelihood().bic();
        for (Candidate candidate : fit.candidates()) {
            String label = "  " + candidate.noiseModel();
            if (candidate.error().isPresent()) {
                ranking.put(label, 3, "failed; see the note");
            } else {
                ranking.put(label, 0, Figures.decimals(candidate.likelihood().bic(), 1));
                ranking.put(label, 1, Figures.decimals(candidate.likelihood().bic() - best, 1));
                ranking.put(
                        label, 2, Figures.withSigma(candidate.fit().parameter(fit.hasTrend() ? "trend" : "intercept")));
                ranking.put(label, 3, candidate.converged() ? "" : "not converged");
            }
        }
        return ranking;
    }

    /** A warning that all components share is given once. */
    private List<String> notes() {
        Map<String, List<String>> components = new LinkedHashMap<>();
        for (Result.Fitted result : results) {
            Stream.concat(result.warnings().stream(), shrunk(result.fit()).stream())
                    .distinct()
                    .forEach(warning -> components
                            .computeIfAbsent(warning, _ -> new ArrayList<>())
                            .add(heading(result.fit())));
        }
        List<String> notes = new ArrayList<>();
        components.forEach((warning, names) ->
                notes.add((names.size() == results.size() ? "" : String.join(", ", names) + ": ") + warning));
        return notes;
    }
}
