package io.driftline.internal.cli;

import io.driftline.Candidate;
import io.driftline.Epochs;
import io.driftline.Estimate;
import io.driftline.NoiseParameter;
import io.driftline.NoiseTerm;
import io.driftline.Offset;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import io.driftline.Wave;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fits of one file as a table for people, with a column for each component. */
final class TextResult {
    private static final Map<String, String> HEADINGS = Map.of("e", "east", "n", "north", "u", "up");

    /** Parameters with these names have rows of their own, or none. */
    private static final Set<String> SHOWN_OTHERWISE = Set.of("intercept", "trend", "cos", "sin", "offset");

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

    static String format(List<Result.Fitted> results) {
        var text = new TextResult(results);
        List<String> lines = new ArrayList<>(text.heading());
        lines.add("");
        // Section by section, so that a row which only a later component has still stands among its kind.
        for (Section section : List.<Section>of(text::rate, text::waves, text::events, text::noise, text::quality)) {
            for (int column = 0; column < results.size(); column++) {
                section.fill(column, results.get(column).fit());
            }
        }
        lines.addAll(text.table.lines());
        results.forEach(result -> lines.addAll(text.candidates(result.fit())));
        lines.addAll(text.notes());
        return lines.stream()
                .map(line -> Messages.printable(line) + System.lineSeparator())
                .collect(Collectors.joining());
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

    private void rate(int column, TrajectoryFit fit) {
        String component = fit.series().component();
        table.put("", column, HEADINGS.getOrDefault(component, component));
        Estimate headline = fit.hasTrend() ? fit.trend() : fit.parameter("intercept");
        table.put(
                fit.hasTrend() ? "rate (" + unit + "/yr)" : "mean (" + unit + ")", column, Figures.withSigma(headline));
        table.put("  95 % interval", column, Figures.interval(headline));
    }

    private void waves(int column, TrajectoryFit fit) {
        for (Wave wave : fit.waves()) {
            double days = wave.periodDays();
            String name =
                    days == 365.25 ? "annual" : days == 182.625 ? "semi-annual" : Figures.rounded(days, 9) + "-day";
            table.put(name + " amplitude (" + unit + ")", column, Figures.withSigma(wave.amplitude()));
        }
    }

    private void events(int column, TrajectoryFit fit) {
        for (Offset offset : fit.offsets()) {
            table.put(
                    "offset " + Epochs.toDate(offset.mjd()) + ", MJD " + Figures.rounded(offset.mjd(), 11) + " (" + unit
                            + ")",
                    column,
                    Figures.withSigma(offset.size()));
        }
        for (Estimate parameter : fit.parameters()) {
            String kind = parameter.name().replaceFirst("\\(.*", "");
            if (!SHOWN_OTHERWISE.contains(kind)) {
                String per = kind.equals("break") ? "/yr" : kind.startsWith("t^") ? "/yr" + kind.substring(1) : "";
                table.put(parameter.name() + " (" + unit + per + ")", column, Figures.withSigma(parameter));
            }
        }
    }

    private void noise(int column, TrajectoryFit fit) {
        if (!fit.candidates().isEmpty()) {
            table.put("noise model", column, fit.noiseModel().toString());
        }
        List<String> seen = new ArrayList<>();
        for (NoiseTerm term : fit.noise()) {
            long earlier = seen.stream().filter(term.type()::equals).count();
            seen.add(term.type());
            String name = term.type() + (earlier == 0 ? "" : " #" + (earlier + 1));
            boolean vanished = term.parameter("variance").value() == 0;
            for (NoiseParameter parameter : term.parameters()) {
                String cell = parameter.sigma().isPresent()
                        ? Figures.withSigma(parameter.value(), parameter.sigma().getAsDouble())
                        : Figures.rounded(parameter.value(), 4) + (parameter.fixed() ? " (fixed)" : "");
                boolean meaningless = vanished && !parameter.fixed() && parameter.value() != 0;
                table.put(name + " " + parameter.name() + noiseUnit(parameter), column, meaningless ? "-" : cell);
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

    private List<String> candidates(TrajectoryFit fit) {
        if (fit.candidates().isEmpty()) {
            return List.of();
        }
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
        return Stream.concat(Stream.of(""), ranking.lines().stream()).toList();
    }

    /** A warning that all components share is given once. */
    private List<String> notes() {
        Map<String, List<String>> components = new LinkedHashMap<>();
        for (Result.Fitted result : results) {
            String component = result.fit().series().component();
            result.warnings().stream()
                    .distinct()
                    .forEach(warning -> components
                            .computeIfAbsent(warning, _ -> new ArrayList<>())
                            .add(HEADINGS.getOrDefault(component, component)));
        }
        List<String> notes = new ArrayList<>(components.isEmpty() ? List.of() : List.of(""));
        components.forEach((warning, names) -> notes.add(
                "note: " + (names.size() == results.size() ? "" : String.join(", ", names) + ": ") + warning));
        return notes;
    }
}
