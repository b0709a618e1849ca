package io.driftline.internal.formats.grid;

import io.driftline.internal.formats.text.IrregularRows;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.series.Samples;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The dated rows of a file as they are read, each with its line. */
public final class Rows {
    /** One row, with a value for each component in the unit of the file. */
    public record Row(int line, double mjd, double[] values) {}

    private final SourceFile source;
    private final int columns;
    private final int width;
    private final int[] valid;
    private final IrregularRows blanks = new IrregularRows();
    private double[] epochs = new double[64];
    private int[] lines = new int[epochs.length];
    private double[] values;
    private int size;

    public Rows(SourceFile source, int columns, boolean hasSigmas) {
        width = hasSigmas ? 2 * columns : columns;
        this.source = source;
        this.columns = columns;
        valid = new int[columns];
        values = new double[epochs.length * width];
    }

    /** Adds the values of a row, NaN where missing, and then their formal errors if the format has them. */
    public void add(int line, double mjd, double... row) throws ReadFailure {
        int missing = 0;
        for (int c = 0; c < columns; c++) {
            missing += Double.isNaN(row[c]) ? 1 : 0;
            valid[c] += Double.isNaN(row[c]) ? 0 : 1;
        }
        if (missing > 0) {
            blanks.add(line);
        }
        if (missing == columns) {
            return;
        }
        if (size == Samples.MOST_EPOCHS) {
            throw source.error(line, "the file has more rows than the limit of 10 million");
        }
        if (size == epochs.length) {
            epochs = Arrays.copyOf(epochs, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
            values = Arrays.copyOf(values, 2 * size * width);
        }
        epochs[size] = mjd;
        lines[size] = line;
        System.arraycopy(row, 0, values, size++ * width, width);
    }

    /** Makes gaps of the values that equal one of these marks. */
    public void blank(List<Double> marks) {
        for (double mark : marks) {
            var marked = new IrregularRows();
            int before = size;
            size = 0;
            for (int i = 0; i < before; i++) {
                boolean hit = false;
                boolean left = false;
                for (int c = 0, at = i * width; c < columns; c++, at++) {
                    if (values[at] == mark) {
                        values[at] = Double.NaN;
                        valid[c]--;
                        hit = true;
                    }
                    left |= !Double.isNaN(values[at]);
                }
                if (hit) {
                    marked.add(lines[i]);
                }
                if (left) {
                    epochs[size] = epochs[i];
                    lines[size] = lines[i];
                    System.arraycopy(values, i * width, values, size++ * width, width);
                }
            }
            marked.report(source, NoticeKind.FILL_VALUES, Numbers.exact(mark));
            if (marked.count() == 0 && !Double.isNaN(mark)) {
                source.notice(NoticeKind.MISSING_NOT_FOUND, Numbers.exact(mark));
            }
        }
    }

    /** The first rows that have a value, in the order of the file. */
    public List<Row> first(int count) {
        return IntStream.range(0, Math.min(count, size))
                .mapToObj(i -> new Row(lines[i], epochs[i], Arrays.copyOfRange(values, i * width, i * width + columns)))
                .toList();
    }

    /** How many rows have a value in this column. */
    public int valid(int column) {
        return valid[column];
    }

    public double[] epochs() {
        return Arrays.copyOf(epochs, size);
    }

    /** The values of one column, or of the formal errors that follow them, in the order of the rows. */
    public DoubleStream column(int index) {
        return IntStream.range(0, size).mapToDouble(i -> values[i * width + index]);
    }

    /** For epochs whose meaning is known only once all are read. */
    public void convertEpochs(DoubleUnaryOperator toMjd) {
        for (int i = 0; i < size; i++) {
            epochs[i] = toMjd.applyAsDouble(epochs[i]);
        }
    }

    /** The samples of each column. The error for a file without rows names the line that is given. */
    public List<Samples> onGrid(Sampling sampling, int lastLine) throws ReadFailure {
        if (size == 0) {
            throw source.error(lastLine, "the file has no observations");
        }
        for (int i = 0; i < size; i++) {
            if (!(Math.abs(epochs[i]) <= Samples.LARGEST_MJD)) {
                throw source.error(lines[i], "the epoch is no date within 27,000 years of ours");
            }
        }
        blanks.report(source, NoticeKind.MISSING_VALUES);
        var disordered = new IrregularRows();
        for (int i = 1; i < size; i++) {
            if (epochs[i] < epochs[i - 1]) {
                disordered.add(lines[i]);
            }
        }
        disordered.report(source, NoticeKind.ROWS_SORTED);
        int[] order = disordered.count() == 0
                ? IntStream.range(0, size).toArray()
                : IntStream.range(0, size)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> epochs[i]))
                        .mapToInt(i -> i)
                        .toArray();
        var snapping = new GridSnapping(
                source,
                Arrays.stream(order).mapToDouble(i -> epochs[i]).toArray(),
                Arrays.stream(order).map(i -> lines[i]).toArray(),
                Math.min(disordered.count(), size - disordered.count()) > size / 10);
        GridSnapping.Slots slots = snapping.toGrid(sampling);
        reportRepeats(order, slots.ofRow());
        List<Samples> samples = new ArrayList<>();

        for (int c = 0; c < columns; c++) {
            double[] column = new double[slots.ofRow()[size - 1] + 1];
            Arrays.fill(column, Double.NaN);
            double[] sigmas = Arrays.copyOf(column, width > columns ? column.length : 0);
            // Backwards, so that the first row of a slot wins.
            for (int i = size - 1; i >= 0; i--) {
                double value = values[order[i] * width + c];
                if (!Double.isNaN(value)) {
                    column[slots.ofRow()[i]] = value;

                    if (width > columns) {
                        sigmas[slots.ofRow()[i]] = values[order[i] * width + columns + c];
                    }
                }
            }
            samples.add(new Samples(slots.firstMjd(), slots.samplingDays(), column, sigmas, slots.unevenMjds()));
        }
        return samples;
    }

    /** A copy of a row loses nothing. Many that contradict an earlier one mean that the file was misread. */
    private void reportRepeats(int[] order, int[] slots) throws ReadFailure {
        var repeated = new IrregularRows();
        var contradicting = new IrregularRows();
        for (int i = 1, kept = 0; i < size; i++) {
            if (slots[i] != slots[kept]) {
                kept = i;
                continue;
            }
            repeated.add(lines[order[i]]);
            int row = order[i] * width;
            int earlier = order[kept] * width;
            if (!Arrays.equals(values, row, row + columns, values, earlier, earlier + columns)) {
                contradicting.add(lines[order[i]]);
            }
        }
        if (!contradicting.areFewOf(size)) {
            throw source.error(
                            contradicting.firstLine(),
                            contradicting.count() + " of " + size
                                    + " rows have the epoch of an earlier row but another value, so a part of the time may be unread")
                    .advising(Advice.NAME_STATION_COLUMN);
        }
        repeated.report(source, NoticeKind.EPOCHS_REPEATED);
    }
}
