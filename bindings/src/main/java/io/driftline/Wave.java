package io.driftline;

import io.driftline.internal.text.Numbers;

/**
 * A fitted periodic term, amplitude · cos(360° · (t − 51544) / period − phase). The uncertainties are linearised, so
 * they mean little unless the amplitude is a few times its sigma.
 */
public final class Wave {
    private final double periodDays;
    private final Estimate amplitude;
    private final Estimate phase;

    Wave(double periodDays, Estimate cosine, Estimate sine, double covariance) {
        this.periodDays = periodDays;
        double size = Math.hypot(cosine.value(), sine.value());
        double angle = Math.atan2(sine.value(), cosine.value());
        double dof = Math.min(cosine.dof(), sine.dof());
        amplitude = new Estimate("amplitude", size, sigmaAlong(angle, cosine, sine, covariance), dof);
        double across = Math.toDegrees(sigmaAlong(angle + Math.PI / 2, cosine, sine, covariance) / size);
        phase = new Estimate("phase", (Math.toDegrees(angle) + 360) % 360, Math.min(across, 180), dof);
    }

    private static double sigmaAlong(double angle, Estimate cosine, Estimate sine, double covariance) {
        double a = Math.cos(angle) * cosine.sigma();
        double b = Math.sin(angle) * sine.sigma();
        return Math.sqrt(a * a + b * b + Math.sin(2 * angle) * covariance);
    }

    public double periodDays() {
        return periodDays;
    }

    public Estimate amplitude() {
        return amplitude;
    }

    /** In degrees, from 0 to 360. */
    public Estimate phase() {
        return phase;
    }

    @Override
    public String toString() {
        return Numbers.exact(periodDays) + " days: " + amplitude + ", " + phase;
    }
}
