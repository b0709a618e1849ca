package example;

import io.driftline.Estimator;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the rate of every component of the files that it is given. */
public final class Rates {
    private Rates() {}

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            for (TimeSeries series : Station.read(Path.of(file)).components()) {
                TrajectoryFit fit = Estimator.defaults().fit(series);
                System.out.println(series.component() + ": " + fit.trend() + " on " + fit.backend());
            }
        }
    }
}
