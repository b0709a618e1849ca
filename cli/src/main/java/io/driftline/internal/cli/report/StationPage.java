package io.driftline.internal.cli.report;

import io.driftline.FitException;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The page of one input.
 *
 * @param heading its title, and then lines about it
 * @param tables each has its titles in its first row
 * @param fits by the heading of each component
 * @param smooth whether to show smoothed components whatever the model
 */
public record StationPage(
        List<String> heading,
        List<List<List<String>>> tables,
        List<String> notes,
        Map<String, TrajectoryFit> fits,
        boolean smooth) {
    public void write(Writer out) throws IOException {
        out.write(Html.opening(heading.getFirst()) + "<nav><a href=\"../index.html\">All stations</a></nav>\n<h1>"
                + Html.text(heading.getFirst()) + "</h1>\n");
        for (String line : heading.subList(1, heading.size())) {
            out.write("<p class=\"about\">" + Html.text(line) + "</p>\n");
        }
        for (List<List<String>> table : tables) {
            table(table, out);
        }
        if (!notes.isEmpty()) {
            out.write(notes.stream()
                    .map(note -> "<li>" + Html.text(note) + "</li>")
                    .collect(Collectors.joining("\n", "<ul class=\"notes\">", "</ul>\n")));
        }
        for (Map.Entry<String, TrajectoryFit> component : fits.entrySet()) {
            figures(component.getKey(), component.getValue(), out);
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
            } catch (FitException noStates) {
                out.write("<p class=\"about\">" + Html.text(String.valueOf(noStates.getMessage())) + "</p>\n");
            }
        }
        out.write("</section>\n");
    }
}
