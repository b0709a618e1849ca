package io.driftline.internal.results.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The range of one axis, with its ticks. */
record AxisRange(double low, double high, boolean logarithmic) {
    record Tick(double value, String label) {}

    /** Around the finite values, with a margin. */
    static AxisRange linear(DoubleStream values, double margin) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double extra =
                high - low > 1e-12 * Math.abs(high) ? margin * (high - low) : Math.max(1e-9, 0.1 * Math.abs(high));
        return new AxisRange(low - extra, high + extra, false);
    }

    /** Around the positive values. */
    static AxisRange logarithmic(DoubleStream values) {
        AxisRange powers = linear(values.map(Math::log10), 0.05);
        double extra = Math.max(0, 1.05 - (powers.high - powers.low)) / 2;
        return new AxisRange(Math.pow(10, powers.low - extra), Math.pow(10, powers.high + extra), true);
    }

    /** From 0 at the low end to 1 at the high. */
    double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less. */
    static double roundUp(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        return power
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * power >= size * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    static String label(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(14))
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    List<Tick> ticks(int most) {
        double from = logarithmic ? Math.log10(low) : low;
        double to = logarithmic ? Math.log10(high) : high;
        double step = logarithmic ? Math.ceil((to - from) / most) : roundUp((to - from) / most);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .mapToDouble(k -> k * step)
                .mapToObj(at -> !logarithmic
                        ? new Tick(at, label(at))
                        : new Tick(
                                Math.pow(10, at),
                                Math.abs(at) <= 3
                                        ? label(Math.pow(10, at))
                                        : "10<tspan dy=\"-6\" font-size=\"10\">" + label(at) + "</tspan>"))
                .toList();
    }
}
