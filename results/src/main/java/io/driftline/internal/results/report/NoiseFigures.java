package io.driftline.internal.results.report;

import io.driftline.NoiseTerm;
import io.driftline.Spectra;
import io.driftline.TrajectoryFit;
import io.driftline.WaveletVariance;
import io.driftline.internal.results.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The residuals of one fit against its noise model, by time scale and by frequency. */
final class NoiseFigures {
    private static final int WIDTH = 448;
    private static final int HEIGHT = 270;
    private static final int BANDS_PER_DECADE = 14;
    private static final int TERM_COLOURS = 4;

    private final TrajectoryFit fit;
    private final Spectra spectra;
    private final String unit;

    NoiseFigures(TrajectoryFit fit) {
        this.fit = fit;
        spectra = fit.spectra();
        unit = fit.series().unit().orElse("");
    }

    String waveletVariance() {
        List<WaveletVariance.Level> levels = spectra.waveletVariance().levels();
        Function<ToDoubleFunction<WaveletVariance.Level>, double[]> each =
                value -> levels.stream().mapToDouble(value).toArray();
        double[] days = each.apply(level -> level.scale() * fit.series().samplingDays());
        double[] observed = each.apply(WaveletVariance.Level::variance);
        double[] expected = each.apply(level -> level.expected().orElseThrow());
        // The widest intervals run off the picture; they would squeeze the rest.
        var range = AxisRange.logarithmic(DoubleStream.concat(Arrays.stream(observed), Arrays.stream(expected))
                .flatMap(value -> DoubleStream.of(value / 6, value * 3)));
        var plot = new Plot(WIDTH, HEIGHT, AxisRange.logarithmic(Arrays.stream(days)), range)
                .band(days, each.apply(WaveletVariance.Level::low), each.apply(WaveletVariance.Level::high), "data")
                .key("dots data", "residuals")
                .key("band data", "95 %");
        List<WaveletVariance.Level> averaged = fit.waveletVariance().levels();
        if (averaged.getFirst().expectedLow().isPresent()) {
            plot.band(
                            days,
                            averaged.stream()
                                    .mapToDouble(level -> level.expectedLow().orElseThrow())
                                    .toArray(),
                            averaged.stream()
                                    .mapToDouble(level -> level.expectedHigh().orElseThrow())
                                    .toArray(),
                            "model")
                    .key("band model", "models allowed");
        }
        // With the band the legend is full; the spectrum beside it names the terms.
        return withModel(
                        plot,
                        days,
                        spectra::expectedWaveletVariances,
                        averaged.getFirst().expectedLow().isEmpty())
                .dots(days, observed, "data large")
                .svg("time scale (days)", "wavelet variance (" + unit + "²)");
    }

    String spectrum() {
        double[] frequencies = spectra.periodogram().frequencies();
        double[] centres = inBands(frequencies);
        double[] density = inBands(spectra.periodogram().density());
        var plot = new Plot(WIDTH, HEIGHT, AxisRange.logarithmic(Arrays.stream(frequencies)), range(density))
                .line(frequencies, spectra.periodogram().density(), "raw")
                .key("line raw", "residuals")
                .key("dots data", "their means");
        return withModel(plot, centres, term -> inBands(spectra.expectedDensity(term)), true)
                .dots(centres, density, "data large")
                .svg("frequency (cycles/yr)", "power density (" + unit + "²·yr)");
    }

    /** A fitted wave can empty one band, which then runs off the picture. */
    private static AxisRange range(double[] density) {
        return AxisRange.logarithmic(IntStream.range(0, density.length)
                .mapToDouble(i -> Math.max(density[i], density[Math.min(i + 1, density.length - 1)] / 10))
                .flatMap(value -> DoubleStream.of(value / 5, value * 2)));
    }

    /** Means over bands of frequencies that look equally wide. */
    private static double[] inBands(double[] values) {
        DoubleStream.Builder means = DoubleStream.builder();
        for (int from = 0, to = 1;
                from < values.length;
                from = to, to = Math.max(to + 1, (int) (to * Math.pow(10, 1.0 / BANDS_PER_DECADE)))) {
            means.add(Arrays.stream(values, from, Math.min(to, values.length))
                    .average()
                    .orElseThrow());
        }
        return means.build().toArray();
    }

    private Plot withModel(Plot plot, double[] at, IntFunction<double[]> ofTerm, boolean namesTerms) {
        double[] sum = new double[at.length];
        if (fit.noise().isEmpty()) {
            return plot;
        }
        plot.key("line model", "model");
        for (int t = 0; t < fit.noise().size(); t++) {
            double[] share = ofTerm.apply(t);
            Arrays.setAll(sum, i -> sum[i] + share[i]);
            if (fit.noise().size() > 1
                    && fit.noise().get(t).parameter("variance").value() > 0) {
                String style = "term t" + t % TERM_COLOURS;
                plot.line(at, share, style);
                if (namesTerms) {
                    plot.key("line " + style, label(fit.noise().get(t)));
                }
            }
        }
        return plot.line(at, sum, "model");
    }

    /** With the period, which tells two terms of one type apart. */
    private static String label(NoiseTerm term) {
        return term.type()
                + term.parameters().stream()
                        .filter(parameter -> parameter.name().equals("period"))
                        .map(period -> " " + Rounding.rounded(period.value(), 3) + " d")
                        .findFirst()
                        .orElse("");
    }
}
