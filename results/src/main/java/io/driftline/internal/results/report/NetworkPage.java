package io.driftline.internal.results.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The page of a whole run. Its table is written row by row; only the arrows of its map are held. */
public final class NetworkPage {
    /**
     * One cell.
     *
     * @param order what it is sorted by; NaN for its text
     * @param link empty for none
     */
    public record Cell(String text, double order, String link) {
        public static Cell of(String text) {
            return new Cell(text, Double.NaN, "");
        }
    }

    private final Writer out;
    private final List<VelocityMap.Arrow> arrows = new ArrayList<>();

    public NetworkPage(Writer out, List<String> titles) throws IOException {
        this.out = out;
        out.write(
                Html.opening("Driftline results") + "<h1>Driftline results</h1>\n<main><table class=\"network\"><thead>"
                        + titles.stream()
                                .map(title -> "<th><button>" + Html.text(title) + "</button></th>")
                                .collect(Collectors.joining("", "<tr>", "</tr>"))
                        + "</thead><tbody>\n");
    }

    public void add(List<Cell> row) throws IOException {
        out.write(row.stream().map(NetworkPage::cell).collect(Collectors.joining("", "<tr>", "</tr>\n")));
    }

    public void add(VelocityMap.Arrow arrow) {
        arrows.add(arrow);
    }

    private static String cell(Cell cell) {
        String text = Html.text(cell.text);
        return (Double.isNaN(cell.order) ? "<td>" : "<td data-order=\"" + cell.order + "\">")
                + (cell.link.isEmpty() ? text : "<a href=\"" + Html.text(cell.link) + "\">" + text + "</a>") + "</td>";
    }

    /** The style sheet moves the summary and the map above the table. */
    public void end(String summary) throws IOException {
        out.write("</tbody></table>\n<header><p class=\"about\">" + Html.text(summary) + "</p>\n"
                + (arrows.isEmpty() ? "" : new VelocityMap(arrows).svg())
                + "</header></main>\n<script nonce=\"sort\">\n" + Html.resource("sort.js")
                + "</script></body></html>\n");
    }
}
