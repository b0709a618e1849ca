package io.driftline.internal.trajectory;

/** A wave as amplitude and phase in degrees, with linearised standard errors. */
public record AmplitudeAndPhase(double amplitude, double amplitudeSigma, double phase, double phaseSigma) {
    /** From the coefficients of its cosine and sine. */
    public static AmplitudeAndPhase of(
            double cosine, double sine, double cosineSigma, double sineSigma, double covariance) {
        double size = Math.hypot(cosine, sine);
        double angle = Math.atan2(sine, cosine);
        double across = sigmaAlong(angle + Math.PI / 2, cosineSigma, sineSigma, covariance);
        return new AmplitudeAndPhase(
                size,
                sigmaAlong(angle, cosineSigma, sineSigma, covariance),
                degrees(angle),
                size > 0 ? Math.min(Math.toDegrees(across / size), 180) : 180);
    }

    /** From 0 to 360. */
    public static double degrees(double radians) {
        return (Math.toDegrees(radians) + 360) % 360;
    }

    private static double sigmaAlong(double angle, double cosineSigma, double sineSigma, double covariance) {
        double a = Math.cos(angle) * cosineSigma;
        double b = Math.sin(angle) * sineSigma;
        return Math.sqrt(Math.max(0, a * a + b * b + Math.sin(2 * angle) * covariance));
    }
}
