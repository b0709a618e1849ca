package io.driftline.internal.cli.output;

import io.driftline.Curve;
import io.driftline.Diagnostics;
import io.driftline.Epochs;
import io.driftline.Offset;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.io.Writer;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One fit, epoch by epoch. Columns may be added at the end; none may be renamed, moved or removed. */
final class SeriesTables {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final String OFFSET = "# offset ";

    private record Column(String name, double[] values) {}

    private SeriesTables() {}

    static void model(TrajectoryFit fit, Writer out) throws IOException {
        double[] values = fit.series().values();
        double[] model = fit.trajectory();
        double[] residuals = fit.residuals();
        double[] outliers = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            outliers[t] = Double.isNaN(values[t] - model[t]) ? Double.NaN : Double.isNaN(residuals[t]) ? 1 : 0;
            residuals[t] = values[t] - model[t];
        }
        byEpoch(
                fit.series(),
                List.of(
                        new Column("observation", values),
                        new Column("model", model),
                        new Column("residual", residuals),
                        new Column("outlier", outliers)),
                out);
    }

    static void smooth(TrajectoryFit fit, Writer out) throws IOException {
        List<Column> columns =
                new ArrayList<>(List.of(new Column("observation", fit.series().values())));
        for (Curve curve : fit.smooth().curves()) {
            columns.add(new Column(curve.name(), curve.values()));
            columns.add(new Column(curve.name() + "_sigma", curve.sigmas()));
        }
        byEpoch(fit.series(), columns, out);
    }

    static void innovations(TimeSeries series, Diagnostics diagnostics, Writer out) throws IOException {
        byEpoch(series, List.of(new Column("innovation", diagnostics.innovations())), out);
    }

    static void autocorrelation(TimeSeries series, Diagnostics diagnostics, Writer out) throws IOException {
        var csv = new Csv(out);
        csv.plain("lag").plain("days").plain("autocorrelation").endRow();
        double[] correlations = diagnostics.autocorrelation();
        for (int lag = 0; lag < correlations.length; lag++) {
            csv.number(lag)
                    .number(lag * series.samplingDays())
                    .number(correlations[lag])
                    .endRow();
        }
    }

    private static void byEpoch(TimeSeries series, List<Column> columns, Writer out) throws IOException {
        Csv csv = new Csv(out).plain("mjd").plain("date");
        columns.forEach(column -> csv.text(column.name));
        csv.endRow();
        for (int t = 0; t < series.epochs(); t++) {
            double mjd = series.firstMjd() + t * series.samplingDays();
            csv.number(mjd)
                    .plain(
                            series.samplingDays() < 1
                                    ? instant(mjd)
                                    : Epochs.toDate(mjd).toString());
            for (Column column : columns) {
                csv.number(column.values[t]);
            }
            csv.endRow();
        }
    }

    private static String instant(double mjd) {
        long seconds = Math.round(mjd * SECONDS_PER_DAY);
        return Epochs.toDate((double) Math.floorDiv(seconds, SECONDS_PER_DAY))
                .atTime(LocalTime.ofSecondOfDay(Math.floorMod(seconds, SECONDS_PER_DAY)))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /** The series' own .mom, with every fitted offset in its header and the model as a third column. */
    static void mom(TrajectoryFit fit, Writer out) throws IOException {
        var text = new StringBuilder();
        fit.series().writeMom(text);
        List<String> lines = text.toString().lines().toList();
        List<String> header =
                lines.stream().takeWhile(line -> line.startsWith("#")).toList();
        Set<Double> listed = new HashSet<>();
        for (String line : header) {
            out.write(line + "\n");
            if (line.startsWith(OFFSET)) {
                listed.add(Double.valueOf(line.substring(OFFSET.length())));
            }
        }
        for (Offset offset : fit.offsets()) {
            if (listed.add(offset.mjd())) {
                out.write(OFFSET + offset.mjd() + "\n");
            }
        }
        double[] values = fit.series().values();
        double[] model = fit.trajectory();
        Iterator<Integer> observed = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .iterator();
        for (String row : lines.subList(header.size(), lines.size())) {
            out.write(row + " " + model[observed.next()] + "\n");
        }
    }
}
