package io.driftline.internal.bench;

import io.driftline.Station;
import io.driftline.TimeSeries;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Param;

/** The first component of a file, to set beside another program's time on that file. */
@SuppressWarnings("NullAway.Init")
public class StationBenchmark extends EstimatorBenchmark {
    @Param("examples/station.mom")
    public String file;

    @Override
    TimeSeries series() throws IOException {
        return Station.read(Path.of(file)).components().getFirst();
    }
}
