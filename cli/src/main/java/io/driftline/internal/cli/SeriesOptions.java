package io.driftline.internal.cli;

import io.driftline.Epochs;
import io.driftline.Station;
import io.driftline.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of {@code fit} that say which part of a file to fit, and in what unit. */
final class SeriesOptions {
    private static final List<String> COMPONENTS = List.of("e", "n", "u", "value");

    /** Short of a whole day by enough to keep out the next midnight. */
    private static final double REST_OF_DAY = 1 - 1e-5;

    @Option(names = "--component", paramLabel = "e,n,u", split = ",", description = "Default: all.")
    private List<String> components = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "Leave out what is earlier.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "Leave out what is later. An ISO day is included whole.")
    private @Nullable String to;

    @Option(names = "--scale", paramLabel = "X", description = "Multiply the values of files that state no unit.")
    private @Nullable Double scale;

    @Option(
            names = "--unit",
            paramLabel = "NAME",
            description = "The unit of such files, after scaling; m, dm and cm become mm. Default: mm.")
    private @Nullable String unit;

    private double fromMjd = Double.NEGATIVE_INFINITY;
    private double toMjd = Double.POSITIVE_INFINITY;

    /** Must precede the other methods. */
    void check(CommandSpec command) {
        components.replaceAll(name -> name.toLowerCase(Locale.ROOT));
        if (!COMPONENTS.containsAll(components)) {
            throw Usage.wrong(command, "--component: choose from " + String.join(", ", COMPONENTS));
        }
        String first = from;
        String last = to;
        if (first != null) {
            fromMjd = Usage.checked(command, "--from", () -> Epochs.parse(first));
        }
        if (last != null) {
            toMjd = Usage.checked(command, "--to", () -> Epochs.parse(last))
                    + (last.matches("\\d{4}-\\d\\d-\\d\\d") ? REST_OF_DAY : 0);
        }
        if (fromMjd > toMjd) {
            throw Usage.wrong(command, "--from is later than --to");
        }
        Usage.checked(command, "--scale or --unit", () -> inUnit(TimeSeries.regular(0, 1, new double[1])));
    }

    List<TimeSeries> select(Station station) {
        return components.isEmpty()
                ? station.components()
                : components.stream().distinct().map(station::component).toList();
    }

    TimeSeries prepare(TimeSeries series) {
        TimeSeries window = from == null && to == null ? series : series.between(fromMjd, toMjd);
        return series.unit().isPresent() ? window : inUnit(window);
    }

    private TimeSeries inUnit(TimeSeries series) {
        return (scale == null ? series : series.scaled(scale)).withUnit(unit == null ? "mm" : unit);
    }

    /** What {@link #prepare} assumes about, or does not do to, a series as it was read. */
    List<String> warnings(TimeSeries series) {
        boolean declared = scale != null || unit != null;
        if (series.unit().isPresent()) {
            return declared ? List.of("the file states its unit, so --scale and --unit were not applied") : List.of();
        }
        return declared
                ? List.of()
                : List.of("the file states no unit; mm is assumed (see --unit and --scale)"
                        + (looksLikeMetres(series) ? ", but it changes so little that --unit m is more likely" : ""));
    }

    /** No position moves by less than 0.05 mm from one epoch to the next. */
    private static boolean looksLikeMetres(TimeSeries series) {
        double[] values = series.values();
        return IntStream.range(1, values.length)
                        .mapToDouble(t -> Math.abs(values[t] - values[t - 1]))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(1)
                < 0.05;
    }
}
