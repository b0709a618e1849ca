package io.driftline.internal.results.report;

import io.driftline.TrajectoryFit;
import io.driftline.internal.results.Result;
import io.driftline.internal.results.Wording;
import io.driftline.internal.results.text.StationText;
import io.driftline.internal.results.text.TextTable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The page of one station.
 *
 * @param results of which at least one was fitted
 * @param smooth whether to show smoothed components whatever the model
 */
public record StationPage(List<Result> results, boolean smooth, Wording wording) {
    public void write(Writer out) throws IOException {
        List<Result.Fitted> fitted = Result.fitted(results);
        StationText text = StationText.of(fitted);
        String station = fitted.getFirst().fit().series().station();
        out.write(Html.opening(station) + "<nav><a href=\"../index.html\">All stations</a></nav>\n<h1>"
                + Html.text(station) + "</h1>\n");
        for (String line : List.of(fitted.getFirst().file(), text.heading().getLast())) {
            out.write("<p class=\"about\">" + Html.text(line) + "</p>\n");
        }
        for (TextTable table : text.tables().toList()) {
            table(table.cells(), out);
        }
        List<String> notes = Stream.concat(Result.errors(results).stream(), text.notes().stream())
                .toList();
        if (!notes.isEmpty()) {
            out.write(notes.stream()
                    .map(note -> "<li>" + Html.text(note) + "</li>")
                    .collect(Collectors.joining("\n", "<ul class=\"notes\">", "</ul>\n")));
        }
        for (Result.Fitted component : fitted) {
            figures(StationText.heading(component.fit()), component.fit(), out);
        }
        out.write("</body></html>\n");
    }

    private static void table(List<List<String>> rows, Writer out) throws IOException {
        out.write("<table>\n");
        for (int r = 0; r < rows.size(); r++) {
            String tag = r == 0 ? "th" : "td";
            out.write(rows.get(r).stream()
                    .map(cell -> "<" + tag + ">"
                            + Html.text(cell.replace("^2", "²")
                                    .replace("kappa", "κ")
                                    .replaceAll("(?<![\\w])-(?=[\\dκ])", "−"))
                            + "</" + tag + ">")
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        out.write("</table>\n");
    }

    private void figures(String name, TrajectoryFit fit, Writer out) throws IOException {
        var time = new TimeFigures(fit, name);
        var noise = new NoiseFigures(fit);
        out.write("<section><h2>" + Html.text(name) + "</h2>\n" + time.data() + time.residuals()
                + noise.waveletVariance() + noise.spectrum());
        if (fit.noiseModel().isTimeVarying()) {
            out.write(
                    "<p class=\"about\">In these two figures the curves of time-varying terms are approximate.</p>\n");
        }
        if (smooth || fit.noiseModel().isTimeVarying()) {
            try {
                out.write(time.smoothed(fit.smooth()));
            } catch (RuntimeException | OutOfMemoryError failure) {
                out.write("<p class=\"about\">" + Html.text(wording.cause(failure)) + "</p>\n");
            }
        }
        out.write("</section>\n");
    }
}
