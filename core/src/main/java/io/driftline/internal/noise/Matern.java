package io.driftline.internal.noise;

import java.util.List;
import org.hipparchus.special.Gamma;

/**
 * γ(h) = 2^(1−ν) / Γ(ν) · (λh)^ν · K<sub>ν</sub>(λh), with ν = α − ½ and λ per sample (Lilly and others 2017).
 *
 * <p>K<sub>ν</sub>(x) = ∫ exp(−x·cosh u)·cosh(νu) du over u ≥ 0. Under the trapezoid rule, which converges
 * exponentially here, each node is a geometric sequence in h, so no lag needs a Bessel function of its own.
 */
record Matern() implements NoiseProcess {
    private static final double STEP = 0.125;

    /** Beyond this x·cosh u nothing is left, even at the largest ν. */
    private static final double LARGEST_EXPONENT = 80;

    @Override
    public String type() {
        return "matern";
    }

    @Override
    public List<ShapeParameter> shapes() {
        return List.of(ShapeParameter.between("lambda", 1e-12, 50), ShapeParameter.between("alpha", 0.5, 10));
    }

    @Override
    public SearchAxis axis(int index, double[] fixed, Grid grid) {
        return index == 0
                ? SearchAxis.over(SearchAxis.Scale.LOGARITHMIC, 0.2 / grid.epochs(), 5, 8)
                : SearchAxis.over(SearchAxis.Scale.LOGARITHMIC, 0.505, 5, 6);
    }

    @Override
    public Autocovariance autocovariance(double[] shape, Grid grid, int count) {
        double lambda = shape[0];
        double nu = shape[1] - 0.5;
        double[] lags = new double[count];
        for (int node = 0; lambda * Math.cosh(node * STEP) < LARGEST_EXPONENT; node++) {
            double rate = lambda * Math.cosh(node * STEP);
            double ratio = Math.exp(-rate);
            double term = (node == 0 ? 0.5 : 1) * Math.cosh(nu * node * STEP);
            for (int h = 1, end = (int) Math.min(count, 1 + LARGEST_EXPONENT / rate); h < end; h++) {
                term *= ratio;
                lags[h] += term;
            }
        }
        double scale = STEP * Math.pow(2, 1 - nu) / Gamma.gamma(nu);
        for (int h = 1; h < count && lags[h] > 0; h++) {
            lags[h] *= scale * Math.pow(lambda * h, nu);
        }
        lags[0] = 1;
        return new Autocovariance(0, lags);
    }

    @Override
    public CovarianceForm form() {
        return CovarianceForm.TOEPLITZ_ONLY;
    }
}
