package io.driftline.internal.results.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Horizontal velocities as arrows with 95 % ellipses, on a grid of longitude and latitude. */
public final class VelocityMap {
    private static final int WIDTH = 990;
    private static final int HEIGHT = 560;
    private static final int MOST_LABELS = 80;

    /** The radius, in standard errors, that holds 95 % of a normal pair. */
    private static final double ELLIPSE = 2.4477;

    /**
     * One station, with its rates in mm/yr.
     *
     * @param link empty if it has no page
     */
    public record Arrow(
            String station,
            String link,
            double longitude,
            double latitude,
            double east,
            double north,
            double eastSigma,
            double northSigma) {}

    private record Box(double x, double y, double halfWidth) {}

    private final List<Arrow> arrows;

    /** The longitude at which the map is cut: in the widest gap, so that a network may span the date line. */
    private final double westmost;

    private final AxisRange longitudes;
    private final Plot plot;
    private final double reference;
    private final double pixelsPerRate;

    VelocityMap(List<Arrow> arrows) {
        this.arrows = arrows;
        double[] sorted = arrows.stream().mapToDouble(Arrow::longitude).sorted().toArray();
        westmost = sorted[
                IntStream.range(0, sorted.length)
                        .boxed()
                        .max(Comparator.comparingDouble(
                                i -> i == 0 ? sorted[0] + 360 - sorted[sorted.length - 1] : sorted[i] - sorted[i - 1]))
                        .orElseThrow()];
        DoubleSummaryStatistics east =
                arrows.stream().mapToDouble(this::unwrapped).summaryStatistics();
        DoubleSummaryStatistics north =
                arrows.stream().mapToDouble(Arrow::latitude).summaryStatistics();
        double middle = (north.getMin() + north.getMax()) / 2;
        double squeeze = Math.max(0.05, Math.cos(Math.toRadians(middle)));
        double degreesPerPixel = Math.max(
                1e-4,
                Math.max(
                        (east.getMax() - east.getMin()) * squeeze / (WIDTH - 200),
                        (north.getMax() - north.getMin()) / (HEIGHT - 180)));
        double centre = (east.getMin() + east.getMax()) / 2;
        double halfWidth = WIDTH * degreesPerPixel / squeeze / 2;
        longitudes = new AxisRange(centre - halfWidth, centre + halfWidth, false);
        double south = Math.max(-90, middle - HEIGHT * degreesPerPixel / 2);
        double top = Math.min(90, middle + HEIGHT * degreesPerPixel / 2);
        plot = new Plot(WIDTH, (int) ((top - south) / degreesPerPixel), longitudes, new AxisRange(south, top, false));
        double[] speeds = arrows.stream()
                .mapToDouble(arrow -> Math.max(Math.hypot(arrow.east, arrow.north), ELLIPSE * arrow.eastSigma))
                .sorted()
                .toArray();
        double typical = Math.max(1e-9, speeds[speeds.length * 9 / 10]);
        reference = AxisRange.roundUp(typical / 2);
        pixelsPerRate = Math.clamp(600 / Math.sqrt(arrows.size()), 18, 75) / typical;
    }

    private double unwrapped(Arrow arrow) {
        return arrow.longitude < westmost ? arrow.longitude + 360 : arrow.longitude;
    }

    /** On the side away from the arrow; nothing if it would cover one of the boxes taken. */
    private String label(Arrow arrow, List<Box> taken) {
        int below = arrow.north > 0 ? 15 : -7;
        var box =
                new Box(plot.across(unwrapped(arrow)), plot.down(arrow.latitude) + below, 3.8 * arrow.station.length());
        if (taken.stream()
                .anyMatch(other -> Math.abs(other.x - box.x) < other.halfWidth + box.halfWidth
                        && Math.abs(other.y - box.y) < 12)) {
            return "";
        }
        taken.add(box);
        return "<text class=\"centre site\" y=\"" + below + "\">" + Html.text(arrow.station) + "</text>";
    }

    String svg() {
        List<Box> labels = new ArrayList<>();
        for (Arrow arrow : arrows) {
            String mark = String.format(
                    Locale.ROOT,
                    "<g transform=\"translate(%.1f,%.1f)\"><title>%s: east %.2f ± %.2f, north %.2f ± %.2f mm/yr</title>%s%s</g>",
                    plot.across(unwrapped(arrow)),
                    plot.down(arrow.latitude),
                    Html.text(arrow.station),
                    arrow.east,
                    arrow.eastSigma,
                    arrow.north,
                    arrow.northSigma,
                    glyph(arrow.east, arrow.north, arrow.eastSigma, arrow.northSigma),
                    arrows.size() > MOST_LABELS ? "" : label(arrow, labels));
            plot.draw((arrow.link.isEmpty() ? mark : "<a href=\"" + Html.text(arrow.link) + "\">" + mark + "</a>")
                    + "\n");
        }
        double sigma = reference / 20;
        plot.draw("<g transform=\"translate(16,20)\">" + glyph(reference, 0, sigma, sigma) + "<text x=\"-4\" y=\"26\">"
                + AxisRange.label(reference) + " ± " + AxisRange.label(sigma)
                + " mm/yr, with its 95 % ellipse</text></g>");
        return plot.svg(
                "longitude (degrees east)",
                "latitude (degrees north)",
                longitudes.ticks(12).stream()
                        .map(tick -> new AxisRange.Tick(
                                tick.value(),
                                AxisRange.label(Math.rint(Math.IEEEremainder(tick.value(), 360) * 1e6) / 1e6)))
                        .toList());
    }

    private String glyph(double east, double north, double eastSigma, double northSigma) {
        double length = pixelsPerRate * Math.hypot(east, north);
        double head = Math.min(7, length / 3);
        return String.format(
                Locale.ROOT,
                "<ellipse%s cx=\"%.1f\" cy=\"%.1f\" rx=\"%.2f\" ry=\"%.2f\"/><path class=\"arrow\" transform=\"rotate(%.1f)\" d=\"M0 0H%.1fv%.1fL%.1f 0L%.1f %.1fV0\"/><circle r=\"2.2\"/>",
                ELLIPSE * pixelsPerRate * Math.max(eastSigma, northSigma) > 40 ? " class=\"vague\"" : "",
                pixelsPerRate * east,
                -pixelsPerRate * north,
                ELLIPSE * pixelsPerRate * eastSigma,
                ELLIPSE * pixelsPerRate * northSigma,
                -Math.toDegrees(Math.atan2(north, east)),
                length - head,
                head / 3,
                length,
                length - head,
                -head / 3);
    }
}
