package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The dated rows of a file as they are read, each with its line. */
final class Rows {
    private final Lines source;
    private final int columns;
    private final int width;
    private final List<String> warnings = new ArrayList<>();
    private final Tally blanks = new Tally("a missing value, taken as a gap");
    private double[] epochs = new double[1024];
    private int[] lines = new int[epochs.length];
    private double[] values;
    private int size;

    Rows(Lines source, int columns, boolean hasSigmas) {
        width = hasSigmas ? 2 * columns : columns;
        this.source = source;
        this.columns = columns;
        values = new double[epochs.length * width];
    }

    /** @param row the values, NaN where missing, and then their formal errors if the format has them */
    void add(Line line, double mjd, double... row) throws FormatException {
        int missing = 0;
        for (int c = 0; c < columns; c++) {
            missing += Double.isNaN(row[c]) ? 1 : 0;
        }
        if (missing > 0) {
            blanks.add(line.number());
        }
        if (missing == columns) {
            return;
        }
        if (size == Samples.MOST_EPOCHS) {
            throw line.error("the file has more rows than the limit of 10 million");
        }
        if (size == epochs.length) {
            epochs = Arrays.copyOf(epochs, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            values = Arrays.copyOf(values, 2 * size * width);
        }
        epochs[size] = mjd;
        lines[size] = line.number();
        System.arraycopy(row, 0, values, size++ * width, width);
    }

    void report(Tally tally) {
        tally.report(warnings);
    }

    /** Whether there are epochs, and all in this range. */
    boolean liesWithin(double first, double last) {
        return size > 0 && Arrays.stream(epochs, 0, size).allMatch(epoch -> epoch >= first && epoch <= last);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** @param samplingDays NaN to infer it */
    Gridded onGrid(double samplingDays) throws FormatException {
        if (size == 0) {
            throw source.error(source.head().getLast().number(), "the file has no observations");
        }
        blanks.report(warnings);
        var disordered = new Tally("an epoch out of order, sorted into place");
        for (int i = 1; i < size; i++) {
            if (epochs[i] < epochs[i - 1]) {
                disordered.add(lines[i]);
            }
        }
        disordered.report(warnings);
        int[] order = disordered.count() == 0
                ? IntStream.range(0, size).toArray()
                : IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> epochs[i]))
                        .mapToInt(i -> i)
                        .toArray();
        var snapping = new Snapping(
                source,
                Arrays.stream(order).mapToDouble(i -> epochs[i]).toArray(),
                Arrays.stream(order).map(i -> lines[i]).toArray(),
                warnings);
        Snapping.Slots slots = snapping.toGrid(samplingDays);
        List<Samples> samples = new ArrayList<>();
        int[] valid = new int[columns];
        for (int c = 0; c < columns; c++) {
            double[] column = new double[slots.ofRow()[size - 1] + 1];
            Arrays.fill(column, Double.NaN);
            double[] sigmas = Arrays.copyOf(column, width > columns ? column.length : 0);
            // Backwards, so that the first row of a slot wins.
            for (int i = size - 1; i >= 0; i--) {
                double value = values[order[i] * width + c];
                if (!Double.isNaN(value)) {
                    column[slots.ofRow()[i]] = value;
                    valid[c]++;
                    if (width > columns) {
                        sigmas[slots.ofRow()[i]] = values[order[i] * width + columns + c];
                    }
                }
            }
            samples.add(new Samples(slots.firstMjd(), slots.samplingDays(), column, sigmas));
        }
        return new Gridded(samples, valid, warnings);
    }
}
