package io.driftline.internal.formats;

import io.driftline.FormatException;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import java.util.Arrays;

/** Makes a series of two arrays, as if they were the columns of a file. */
public final class DatedValues {
    private DatedValues() {}

    public static Series series(double[] mjd, double[] values) {
        if (mjd.length != values.length) {
            throw new IllegalArgumentException("there are " + mjd.length + " epochs for " + values.length + " values");
        }
        Samples.checked(values);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new IllegalArgumentException("the series has no value that is not a gap");
        }
        var contents = Contents.ofValues(new Source("series"));
        try {
            for (int i = 0; i < mjd.length; i++) {
                contents.rows().add(i + 1, mjd[i], values[i]);
            }
            return contents.series(mjd.length).getFirst();
        } catch (FormatException irregular) {
            throw new IllegalArgumentException(irregular.getMessage(), irregular);
        }
    }
}
