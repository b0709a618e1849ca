package io.driftline;

import io.driftline.internal.text.Numbers;
import io.driftline.internal.trajectory.AmplitudeAndPhase;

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
        var polar = AmplitudeAndPhase.of(cosine.value(), sine.value(), cosine.sigma(), sine.sigma(), covariance);
        Estimate vaguer = cosine.dof() < sine.dof() ? cosine : sine;
        amplitude = vaguer.like("amplitude", polar.amplitude(), polar.amplitudeSigma());
        phase = vaguer.like("phase", polar.phase(), polar.phaseSigma());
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
