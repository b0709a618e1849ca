package io.driftline.internal.formats.producers;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.tables.Format;
import io.driftline.internal.formats.text.DataRows;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.series.Site;
import io.driftline.internal.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** NGL's .txyz2: geocentric coordinates in metres, which are turned into east, north and up at the first. */
public final class Txyz2Format implements Format {
    private static final int X = 3;

    @Override
    public String name() {
        return "NGL .txyz2";
    }

    @Override
    public boolean recognises(List<Line> head) {
        return Format.mostRows(head, NglRows::isDated)
                && Format.mostRows(
                        head,
                        line -> line.size() > X + 2
                                && isOnEarth(IntStream.range(X, X + 3)
                                        .mapToDouble(i -> Numbers.parse(line.field(i)))
                                        .toArray()));
    }

    @Override
    public FileContents read(Lines lines) throws IOException {
        var body = new DataRows(lines, NglRows::isDated, X + 9);
        var ngl = new NglRows(lines.source());
        double[] origin = {};
        double[][] axes = {};
        for (Line line = body.next(); line != null; line = body.next()) {
            double epoch = ngl.epoch(line);
            double[] xyz = {line.value(X, "X"), line.value(X + 1, "Y"), line.value(X + 2, "Z")};
            double[] row = new double[6];
            if (Double.isNaN(xyz[0] + xyz[1] + xyz[2])) {
                Arrays.fill(row, Double.NaN);
            } else if (!isOnEarth(xyz)) {
                throw line.error("X, Y and Z are not those of a place on the Earth");
            } else {
                if (origin.length == 0) {
                    origin = xyz.clone();
                    Site site = Site.ofCartesian(xyz[0], xyz[1], xyz[2]);
                    ngl.contents().site(Optional.of(site));
                    axes = site.localAxes();
                }
                Matrices.add(xyz, -1, origin);
                for (int c = 0; c < 3; c++) {
                    row[c] = Matrices.dot(axes[c], xyz);
                    row[3 + c] = sigmaAlong(axes[c], line);
                }
            }
            ngl.contents().rows().add(line.number(), epoch, row);
        }
        return ngl.contents();
    }

    private static boolean isOnEarth(double[] xyz) {
        return Site.isOnEarth(xyz[0], xyz[1], xyz[2]);
    }

    /** The correlations come in the order XY, YZ, XZ. */
    private static double sigmaAlong(double[] axis, Line line) throws ReadFailure {
        double variance = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double part = axis[i] * line.sigma(X + 3 + i);
            variance += part * (part + 2 * axis[j] * line.sigma(X + 3 + j) * line.value(X + 6 + i, "a correlation"));
        }
        return Math.sqrt(variance);
    }
}
