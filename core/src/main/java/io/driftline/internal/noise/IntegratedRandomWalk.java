package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.engine.StateSpaceModel.Block;
import java.util.Arrays;
import java.util.List;

/**
 * A level that starts at zero and whose rate is a random walk: x(t) = x(t−1) + r(t−1), r(t) = r(t−1) + unit white
 * noise from the first epoch on (Kermarrec and others 2024, eq. 11).
 */
record IntegratedRandomWalk() implements NoiseProcess {
    @Override
    public String type() {
        return "integratedrandomwalk";
    }

    @Override
    public CovarianceForm form() {
        return CovarianceForm.STATE_SPACE_ONLY;
    }

    @Override
    public boolean isTrend() {
        return true;
    }

    /** Of (1 − φL)^(−2), with a memory of a tenth of the span: a fitted line takes out what is slower. */
    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        double phi = 1 - 10.0 / (grid.epochs() + 10);
        double loss = 1 - phi * phi;
        double[] lags = new double[count];
        Arrays.setAll(lags, h -> Math.pow(phi, h) * (1 + phi * phi + h * loss) / (loss * loss * loss));
        return new Autocovariance(0, lags);
    }

    @Override
    public StateSpaceModel stateSpace(double[] shape, Grid grid, Resolution resolution, Backend backend) {
        double[][] ofRate = {{0, 0}, {0, 1}};
        var integration = new Block(0, new double[][] {{1, 1}, {0, 1}});
        return new StateSpaceModel(
                new double[] {1, 1}, List.of(integration), new double[] {1, 0}, ofRate, ofRate, 0, 0);
    }

    @Override
    public Sampler sampler(double[] shape, Grid grid, Backend backend) {
        return normals -> {
            double[] series = new double[grid.epochs()];
            double rate = 0;
            for (int t = 1; t < series.length; t++) {
                rate += normals.getAsDouble();
                series[t] = series[t - 1] + rate;
            }
            return series;
        };
    }
}
