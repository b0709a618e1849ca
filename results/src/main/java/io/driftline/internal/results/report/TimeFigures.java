package io.driftline.internal.results.report;

import io.driftline.Curve;
import io.driftline.Decomposition;
import io.driftline.Epochs;
import io.driftline.Offset;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of one fit against time. */
final class TimeFigures {
    private static final int WIDTH = 990;
    private static final double YEAR = 365.25;

    private final TrajectoryFit fit;
    private final TimeSeries series;
    private final String name;
    private final String unit;

    /** Years; or for a short series days or seconds from its start. */
    private final DoubleUnaryOperator clock;

    private final String timeLabel;
    private final double[] times;

    /** The rate that is taken out of the pictures, since it would flatten all else; or zero. */
    private final double hiddenRate;

    private final double hiddenLevel;

    TimeFigures(TrajectoryFit fit, String name) {
        this.fit = fit;
        this.name = name;
        series = fit.series();
        unit = series.unit().orElse("");
        double span = series.lastMjd() - series.firstMjd();
        double start = span > 0.1 ? Math.floor(series.firstMjd()) : series.firstMjd();
        clock = span > 2 * YEAR
                ? mjd -> 2000 + (mjd - 51_544) / YEAR
                : mjd -> (mjd - start) * (span > 0.1 ? 1 : 86_400);
        timeLabel = span > 2 * YEAR
                ? "year"
                : span > 0.1 ? "days from " + Epochs.toDate(start) : "seconds from the first epoch";
        times = Arrays.stream(series.mjds()).map(clock).toArray();
        AxisRange scatter = AxisRange.linear(Arrays.stream(fit.residuals()), 0);
        hiddenRate =
                fit.hasTrend() && Math.abs(fit.trend().value()) * span / YEAR > 3 * (scatter.high() - scatter.low())
                        ? fit.trend().value()
                        : 0;
        hiddenLevel = hiddenRate == 0 ? 0 : fit.parameter("intercept").value();
    }

    private double[] each(IntToDoubleFunction ofEpoch) {
        return IntStream.range(0, series.epochs()).mapToDouble(ofEpoch).toArray();
    }

    private double[] flattened(double[] values) {
        double[] mjds = series.mjds();
        double middle = (series.firstMjd() + series.lastMjd()) / 2;
        return each(t -> values[t] - hiddenLevel - hiddenRate * (mjds[t] - middle) / YEAR);
    }

    private Plot plot(int height, double[]... shown) {
        return new Plot(
                WIDTH,
                height,
                AxisRange.linear(Arrays.stream(times), 0.005),
                AxisRange.linear(Arrays.stream(shown).flatMapToDouble(Arrays::stream), 0.08));
    }

    private String label(String what, boolean flattened) {
        return what + (flattened && hiddenRate != 0 ? ", detrended" : "") + " (" + unit + ")";
    }

    private String dotStyle() {
        return series.epochs() > 1500 ? "data" : "data sparse";
    }

    String data() {
        double[] values = flattened(series.values());
        double[] residuals = fit.residuals();
        double[] kept = each(t -> Double.isNaN(residuals[t]) ? Double.NaN : values[t]);
        double[] model = flattened(fit.trajectory());
        Plot plot = plot(230, kept, model)
                .verticals(
                        fit.offsets().stream()
                                .filter(offset -> offset.evidence().isEmpty())
                                .mapToDouble(Offset::mjd)
                                .map(clock),
                        "listed")
                .verticals(
                        fit.offsets().stream()
                                .filter(offset -> offset.evidence().isPresent())
                                .mapToDouble(Offset::mjd)
                                .map(clock),
                        "found")
                .dots(times, kept, dotStyle())
                .dots(times, each(t -> Double.isNaN(residuals[t]) ? values[t] : Double.NaN), "outlier")
                .line(times, model, "model")
                .key("dots data", "observed")
                .key("line model", "model");
        if (fit.outliers() > 0) {
            plot.key("dots outlier", "outlier (at the edge if beyond it)");
        }
        fit.offsets().stream()
                .map(offset -> offset.evidence().isPresent() ? "found" : "listed")
                .distinct()
                .forEach(kind -> plot.key("line " + kind, kind + " offset"));
        return plot.svg(timeLabel, label(name, true));
    }

    String residuals() {
        double[] residuals = fit.residuals();
        double[] shrunk = each(_ -> Double.NaN);
        Arrays.stream(fit.shrunk()).forEach(t -> shrunk[t] = residuals[t]);
        Plot plot = plot(140, residuals).dots(times, residuals, dotStyle()).dots(times, shrunk, "outlier");
        return (fit.shrunk().length == 0 ? plot : plot.key("dots outlier", "shrunk by the robust filter"))
                .svg(timeLabel, label("residual", false));
    }

    /** The trend, and each wave's amplitude and phase, where they vary; else the signal. */
    String smoothed(Decomposition parts) {
        var figures = new StringBuilder();
        for (Curve curve : parts.curves()) {
            String kind = curve.name().replaceFirst("\\(.*", "");
            String period = curve.name().replaceFirst(".*\\((.*)\\)", "$1");
            if (kind.equals("trend") && fit.meanRate().isPresent()) {
                figures.append(curve(flattened(curve.values()), curve, label("trend", true)));
            } else if (kind.matches("amplitude|phase")
                    && parts.curves().stream().anyMatch(other -> other.name().equals("fsw(period=" + period + ")"))) {
                String wave =
                        period.equals("365.25") ? "annual" : period.equals("182.625") ? "semi-annual" : period + "-day";
                figures.append(curve(
                        curve.values(), curve, wave + " " + kind + " (" + (kind.equals("phase") ? "°" : unit) + ")"));
            }
        }
        Curve signal = parts.curve("signal");
        return figures.isEmpty()
                ? curve(flattened(signal.values()), signal, label("signal", true))
                : figures.toString();
    }

    private String curve(double[] values, Curve curve, String label) {
        double[] sigmas = curve.sigmas();
        double floor = curve.name().startsWith("amplitude") ? 0 : Double.NEGATIVE_INFINITY;
        double widest = curve.name().startsWith("phase") ? 180 : Double.POSITIVE_INFINITY;
        double[] low = each(t -> Math.max(floor, values[t] - Math.min(widest, 1.96 * sigmas[t])));
        double[] high = each(t -> values[t] + Math.min(widest, 1.96 * sigmas[t]));
        return plot(190, low, high)
                .band(times, low, high, "smooth")
                .line(times, values, "smooth")
                .key("line smooth", "smoothed")
                .key("band smooth", "95 % interval")
                .svg(timeLabel, label);
    }
}
