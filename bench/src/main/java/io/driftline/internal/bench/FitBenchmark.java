package io.driftline.internal.bench;

import io.driftline.Gaps;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.TimeSeries;
import org.openjdk.jmh.annotations.Param;

/** A simulated daily series with twelve regressors. */
public class FitBenchmark extends EstimatorBenchmark {
    @Param("10033")
    public int epochs;

    @Param("0.05")
    public double gaps;

    @Override
    TimeSeries series() {
        Simulation simulation = Simulation.of(
                        NoiseModel.parse("white(variance=1)+powerlaw(variance=1,kappa=-0.9)"), epochs)
                .plusPolynomial(0, 20)
                .plusWave(365.25, 2, 30)
                .withGaps(Gaps.random(gaps));
        for (int k = 1; k <= 6; k++) {
            simulation = simulation.plusOffset(51_544 + k * (epochs / 7.0), 3);
        }
        return simulation.generate(1);
    }
}
