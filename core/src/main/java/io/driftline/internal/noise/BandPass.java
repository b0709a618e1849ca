package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.text.Numbers;
import java.util.List;

/** A wave whose amplitudes are AR(1): γ(h) = φʰ·cos(λh) / (2·(1 − φ²)) (Kermarrec and others 2024, eq. 9). */
record BandPass() implements NoiseProcess {
    @Override
    public String type() {
        return "bandpass";
    }

    @Override
    public List<ShapeParameter> shapes() {
        return List.of(ShapeParameter.between("period", 0, 1e7), ShapeParameter.between("phi", 0, 1));
    }

    @Override
    public SearchAxis axis(int index, double[] fixed, Grid grid) {
        double days = grid.samplingDays();
        return index == 0
                ? SearchAxis.over(SearchAxis.Scale.LOGARITHMIC, 2.01 * days, Math.max(4, grid.epochs()) * days, 16)
                : SearchAxis.over(SearchAxis.Scale.CORRELATION, 0.01, 1 - PowerLaw.decay(grid), 7);
    }

    private static double frequency(double[] shape, Grid grid) {
        if (shape[0] < 2 * grid.samplingDays()) {
            throw new FitFailure("the period of bandpass, " + Numbers.exact(shape[0])
                    + " days, is under two samples and cannot be resolved");
        }
        return 2 * Math.PI * grid.samplingDays() / shape[0];
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        double frequency = frequency(shape, grid);
        double[] lags =
                new Ar1().autocovariance(new double[] {shape[1]}, grid, count).lags();
        for (int h = 0; h < count && lags[h] != 0; h++) {
            lags[h] *= 0.5 * Math.cos(frequency * h);
        }
        return new Autocovariance(0, lags);
    }

    @Override
    public StateSpaceModel stateSpace(double[] shape, Grid grid, Resolution resolution, Backend backend) {
        double cos = shape[1] * Math.cos(frequency(shape, grid));
        double sin = shape[1] * Math.sin(frequency(shape, grid));
        return StateSpaces.firstStateOf(new double[][] {{cos, sin}, {-sin, cos}}, new double[][] {{0.5, 0}, {0, 0.5}});
    }
}
