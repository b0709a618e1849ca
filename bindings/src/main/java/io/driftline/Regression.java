package io.driftline;

import io.driftline.internal.regression.Design;
import io.driftline.internal.series.Samples;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A linear model y = Xβ + noise whose rows are evenly spaced in time. */
public final class Regression {
    private final double[][] columns;
    private final double[] response;
    private final List<String> names;

    private Regression(double[][] columns, double[] response, List<String> names) {
        this.columns = columns;
        this.response = response;
        this.names = names;
    }

    /**
     * No intercept is added: give it a column of ones. The columns are named x1, x2 and so on.
     *
     * @param design one row for each epoch, gaps included; the numbers in a gap's row are ignored
     * @param response NaN in the gaps
     */
    public static Regression of(double[][] design, double[] response) {
        double[] y = Samples.checked(response.clone());
        if (design.length != y.length) {
            throw new IllegalArgumentException(
                    "the design has " + design.length + " rows, but the response has " + y.length + " values");
        }
        int width = design[0].length;
        if (width < 1 || width > Design.MOST_REGRESSORS) {
            throw new IllegalArgumentException(
                    "the design has " + width + " columns; it needs from 1 to " + Design.MOST_REGRESSORS);
        }
        double[][] columns = new double[width][y.length];
        for (int t = 0; t < y.length; t++) {
            if (design[t].length != width) {
                throw new IllegalArgumentException(
                        "design[" + t + "] has " + design[t].length + " columns, but design[0] has " + width);
            }
            for (int c = 0; c < width && !Double.isNaN(y[t]); c++) {
                if (!(Math.abs(design[t][c]) <= Samples.LARGEST_VALUE)) {
                    throw new IllegalArgumentException("design[" + t + "][" + c + "] is " + design[t][c]
                            + "; to leave the row out, make its response NaN");
                }
                columns[c][t] = design[t][c];
            }
        }
        return new Regression(
                columns,
                y,
                IntStream.rangeClosed(1, width).mapToObj(c -> "x" + c).toList());
    }

    /** A different name for each column, for results and messages. */
    public Regression withNames(String... names) {
        if (names.length != columns.length || Set.copyOf(List.of(names)).size() != names.length) {
            throw new IllegalArgumentException(
                    "expected " + columns.length + " different names, not " + List.of(names));
        }
        return new Regression(columns, response, List.of(names));
    }

    Design design() {
        return new Design(names, c -> columns[c].clone(), List.of());
    }

    double[] response() {
        return response.clone();
    }
}
