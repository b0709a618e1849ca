package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.series.Series;
import io.driftline.internal.series.Site;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the columns of values are called.
 *
 * @param columns in the order of the names
 * @param metres the size of their unit if they are geocentric positions, to be turned into east, north and up; else NaN
 */
record Components(List<Column> columns, List<String> names, double metres) {
    private static final List<String> XYZ = List.of("x", "y", "z");

    /** East, north and perhaps up, or else X, Y and Z, if the titles or the sizes show them. */
    static Optional<List<Column>> among(List<Column> measured) {
        return ordered(measured, Title::direction)
                .filter(found -> found.size() > 1)
                .or(() -> ordered(measured, Title::axis).filter(found -> found.size() == 3))
                .or(() -> IntStream.rangeClosed(3, measured.size())
                        .mapToObj(end -> measured.subList(end - 3, end))
                        .filter(three -> !Double.isNaN(geocentricUnit(three)))
                        .findFirst());
    }

    /** Those that have a place, if they fill the places from the first on, each once. */
    private static Optional<List<Column>> ordered(List<Column> columns, Function<Title, Integer> place) {
        List<Column> placed = columns.stream()
                .filter(column -> place.apply(column.title()) >= 0)
                .sorted(Comparator.comparing(column -> place.apply(column.title())))
                .toList();
        return Optional.of(placed)
                .filter(_ -> IntStream.range(0, placed.size())
                        .allMatch(i -> place.apply(placed.get(i).title()) == i));
    }

    static Components of(List<Column> values, SourceFile source) {
        if (values.size() == 1) {
            return new Components(values, List.of(Series.ONLY_COMPONENT), Double.NaN);
        }
        List<String> local = FileContents.EAST_NORTH_UP.subList(0, values.size());
        Optional<List<Column>> directed =
                ordered(values, Title::direction).filter(found -> found.size() == values.size());
        if (directed.isPresent()) {
            if (!directed.get().equals(values)) {
                source.notice(NoticeKind.COMPONENTS_BY_TITLE, Column.listed(directed.get()));
            }
            return new Components(directed.get(), local, Double.NaN);
        }
        Optional<List<Column>> axes = ordered(values, Title::axis).filter(found -> found.size() == 3);
        List<Column> columns = axes.orElse(values);
        double metres = geocentricUnit(columns);
        if (!Double.isNaN(metres)) {
            source.notice(NoticeKind.GEOCENTRIC_ROTATED, Column.listed(columns));
        } else if (axes.isPresent()) {
            source.notice(NoticeKind.AXES_NOT_LOCAL, Column.listed(columns));
            return new Components(columns, XYZ, Double.NaN);
        } else if (!columns.stream().allMatch(Column::isUntitled)) {
            source.notice(NoticeKind.COMPONENTS_DOUBTFUL, Column.listed(columns));
        }
        return new Components(columns, local, metres);
    }

    /** In metres: the unit in which most rows are places on the Earth; else NaN. */
    private static double geocentricUnit(List<Column> xyz) {
        double[] x = xyz.get(0).numbers();
        double[] y = xyz.get(1).numbers();
        double[] z = xyz.get(2).numbers();
        boolean titled = xyz.get(2).title().axis() == 2;
        return (titled ? DoubleStream.of(1, 1e-3, 1e3) : DoubleStream.of(1, 1e-3))
                .filter(metres -> 2
                                * IntStream.range(0, x.length)
                                        .filter(row ->
                                                Site.isGeocentric(metres * x[row], metres * y[row], metres * z[row]))
                                        .count()
                        > Arrays.stream(z)
                                .filter(value -> Math.abs(value) > 0 && !FillValues.looksLikeFill(value))
                                .count())
                .findFirst()
                .orElse(Double.NaN);
    }

    boolean areGeocentric() {
        return !Double.isNaN(metres);
    }

    /**
     * Turns positions into metres east, north and up from the first, and returns its place.
     *
     * @param xyz the values of each of the columns, which are overwritten
     */
    Optional<Site> rotate(double[][] xyz, IntFunction<ReadFailure> offEarth) throws ReadFailure {
        Optional<Site> site = Optional.empty();
        double[] origin = {};
        double[][] axes = {};
        for (int row = 0; row < xyz[0].length; row++) {
            double[] position = {metres * xyz[0][row], metres * xyz[1][row], metres * xyz[2][row]};
            boolean known = !Double.isNaN(position[0] + position[1] + position[2]);
            if (known && !Site.isOnEarth(position[0], position[1], position[2])) {
                throw offEarth.apply(row);
            }
            if (known && site.isEmpty()) {
                origin = position.clone();
                site = Optional.of(Site.ofCartesian(origin[0], origin[1], origin[2]));
                axes = site.get().localAxes();
            }
            if (known) {
                Matrices.add(position, -1, origin);
            }
            for (int c = 0; c < 3; c++) {
                xyz[c][row] = known ? Matrices.dot(axes[c], position) : Double.NaN;
            }
        }
        return site;
    }
}
