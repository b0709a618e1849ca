package io.driftline.internal.noise;

import java.util.List;

/** The increments of fractional Brownian motion: γ(h) = ½·(|h+1|^2H − 2·|h|^2H + |h−1|^2H). */
record FractionalGaussian() implements NoiseProcess {
    /** From here on the second difference cancels badly, and its series in 1/h² is exact to rounding. */
    private static final int FAR = 64;

    @Override
    public String type() {
        return "fgn";
    }

    @Override
    public List<ShapeParameter> shapes() {
        return List.of(ShapeParameter.between("hurst", 0, 1));
    }

    @Override
    public SearchAxis axis(int index, double[] fixed, Grid grid) {
        return SearchAxis.over(SearchAxis.Scale.LINEAR, 0.005, 0.995, 8);
    }

    @Override
    public CovarianceForm form() {
        return CovarianceForm.TOEPLITZ_ONLY;
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        double power = 2 * shape[0];
        double[] lags = new double[count];
        for (int h = 0; h < Math.min(FAR, count); h++) {
            lags[h] = 0.5 * (Math.pow(h + 1, power) + Math.pow(Math.abs(h - 1), power)) - Math.pow(h, power);
        }
        for (int h = FAR; h < count; h++) {
            double term = Math.pow(h, power);
            for (int k = 2; k <= 8; k += 2) {
                term *= (power - k + 2) * (power - k + 1) / ((double) k * (k - 1) * h * h);
                lags[h] += term;
            }
        }
        return new Autocovariance(0, lags);
    }
}
