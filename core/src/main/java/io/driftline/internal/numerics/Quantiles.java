package io.driftline.internal.numerics;

import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * The quantiles behind intervals, by Newton's method from a close approximation. The library's general inverse
 * brackets from scratch, and a fit needs some forty quantiles.
 */
public final class Quantiles {
    public static final double USUAL_CONFIDENCE = 0.95;

    private static final double NORMAL = 1.959963984540054;
    private static final int MOST_STEPS = 40;

    /** Convergence is quadratic, so the error after a step this small is its square. */
    private static final double LAST_STEP = 1e-6;

    private Quantiles() {}

    /** The half-width of the central interval of Student's t that holds this share. */
    public static double student(double dof, double confidence) {
        double normal = confidence == USUAL_CONFIDENCE ? NORMAL : Math.sqrt(2) * Erf.erfInv(confidence);
        double density = Gamma.logGamma((dof + 1) / 2) - Gamma.logGamma(dof / 2) - 0.5 * Math.log(dof * Math.PI);
        double t = normal * (1 + (normal * normal + 1) / (4 * dof));
        for (int i = 0; i < MOST_STEPS; i++) {
            double tail = 0.5 * Beta.regularizedBeta(dof / (dof + t * t), dof / 2, 0.5);
            double step = (tail - (1 - confidence) / 2) / Math.exp(density - (dof + 1) / 2 * Math.log1p(t * t / dof));
            t += step;
            if (Math.abs(step) < LAST_STEP) {
                break;
            }
        }
        return t;
    }

    /** The 2.5 % point of χ². */
    public static double lowerChiSquare(double dof) {
        return chiSquare(dof, 0.025, -NORMAL);
    }

    /** The 97.5 % point of χ². */
    public static double upperChiSquare(double dof) {
        return chiSquare(dof, 0.975, NORMAL);
    }

    /** The probability that χ² exceeds the statistic. */
    public static double chiSquareTail(double dof, double statistic) {
        return Gamma.regularizedGammaQ(dof / 2, statistic / 2);
    }

    private static double chiSquare(double dof, double probability, double normal) {
        double a = dof / 2;
        double logGamma = Gamma.logGamma(a);
        double wilsonHilferty = a * Math.pow(1 - 1 / (9 * a) + normal / Math.sqrt(9 * a), 3);
        double nearZero = Math.exp((Math.log(probability * a) + logGamma) / a);
        double x = Math.max(wilsonHilferty, nearZero);
        for (int i = 0; i < MOST_STEPS; i++) {
            double step = (probability - Gamma.regularizedGammaP(a, x)) / Math.exp(a * Math.log(x) - x - logGamma);
            x *= Math.exp(step);
            if (Math.abs(step) < LAST_STEP) {
                break;
            }
        }
        return 2 * x;
    }
}
