package io.driftline.internal.noise;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.StateSpaceModel;
import io.driftline.internal.regression.ThinQr;
import java.util.Arrays;

/**
 * The filter (1 − φL)^(−d) as a short sum of first-order filters with poles φ·exp(−s). The s do not depend on d, so the
 * likelihood is smooth in it; the weights come from least squares on the relative error of the frequency response.
 *
 * @param rates the s: zero, a geometric sequence, and infinity
 */
record ExponentialSum(double[] rates, double[] weights) {
    private static final int LOW_FREQUENCIES = 160;
    private static final int HIGH_FREQUENCIES = 40;
    private static final double CORNER = 0.3;

    /** Whether the standard resolution is accurate enough for this d. */
    static boolean isStandard(double d) {
        return d >= 0.1 && d <= 1.1;
    }

    /** @param slowestDecay the least that the search may try on this grid, which sets the number of states */
    static ExponentialSum fit(double d, double decay, double slowestDecay, Resolution resolution, Backend backend) {
        boolean fine = resolution == Resolution.FINE;
        double fastest = fine ? 4 : 2.6;
        double slowest = Math.min((fine ? 0.5 : 1.5) * decay, 0.02);
        int inner = 1 + (int) Math.ceil(Math.log(fastest / Math.min(slowestDecay, 0.02)) / (fine ? 0.62 : 0.99));
        return fit(d, decay, slowest, fastest, inner, backend);
    }

    /** @param inner how many rates to put from {@code slowest} to {@code fastest} */
    static ExponentialSum fit(double d, double decay, double slowest, double fastest, int inner, Backend backend) {
        double[] rates = new double[inner + 2];
        for (int i = 0; i < inner; i++) {
            rates[i + 1] = slowest * Math.pow(fastest / slowest, i / (inner - 1.0));
        }
        rates[inner + 1] = Double.POSITIVE_INFINITY;
        return new ExponentialSum(rates, weights(d, decay, rates, backend));
    }

    private static double[] weights(double d, double decay, double[] rates, Backend backend) {
        int count = LOW_FREQUENCIES + HIGH_FREQUENCIES;
        double[] leaks = Arrays.stream(rates)
                .map(rate -> -Math.expm1(Math.log1p(-decay) - rate))
                .toArray();
        double[][] columns = new double[rates.length][2 * count];
        double[] target = new double[2 * count];
        double lowest = decay / 10;
        double growth = Math.pow(CORNER / lowest, 1.0 / (LOW_FREQUENCIES - 1));
        double frequency = lowest / growth;
        for (int f = 0; f < count; f++) {
            double step = f < LOW_FREQUENCIES ? frequency * (growth - 1) : (Math.PI - CORNER) / HIGH_FREQUENCIES;
            frequency += step;
            double sine = Math.sin(frequency);
            double halfSine = Math.sin(frequency / 2);
            double versine = 2 * halfSine * halfSine;
            // Weighted as the likelihood is, but with enough left at the lowest to fix the rate's sigma.
            target[2 * f] = Math.sqrt(step + 3e-5);
            double re = decay + (1 - decay) * versine;
            double im = (1 - decay) * sine;
            double size = target[2 * f] * Math.pow(re * re + im * im, d / 2);
            double angle = d * Math.atan2(im, re);
            double inverseRe = size * Math.cos(angle);
            double inverseIm = size * Math.sin(angle);
            for (int i = 0; i < rates.length; i++) {
                double a = leaks[i] + (1 - leaks[i]) * versine;
                double b = (1 - leaks[i]) * sine;
                double reciprocal = 1 / (a * a + b * b);
                columns[i][2 * f] = (inverseRe * a + inverseIm * b) * reciprocal;
                columns[i][2 * f + 1] = (inverseIm * a - inverseRe * b) * reciprocal;
            }
        }
        return ThinQr.solve(backend, columns, target);
    }

    /** Stationary, with the decay that it was fitted for. */
    StateSpaceModel stationary(double decay) {
        double[] shifted =
                Arrays.stream(rates).map(rate -> rate - Math.log1p(-decay)).toArray();
        return StateSpaces.exponentials(shifted, weights, Double.POSITIVE_INFINITY);
    }

    /** With φ = 1: the impulse response over φᵏ is the same sum without the common factor in its poles. */
    StateSpaceModel started(int history) {
        return StateSpaces.exponentials(rates, weights, history);
    }
}
