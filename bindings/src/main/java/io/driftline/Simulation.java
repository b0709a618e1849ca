package io.driftline;

import io.driftline.internal.simulation.Simulator;

/**
 * Synthetic series whose noise has exactly the covariance that the estimators assume. Each {@code plus} and {@code
 * with} method returns a changed copy. The set-up is done once, so make many series from one simulation.
 */
public final class Simulation {
    private final Simulator simulator;

    private Simulation(Simulator simulator) {
        this.simulator = simulator;
    }

    /** Daily noise from MJD 51544 on. */
    public static Simulation of(NoiseModel noise, int epochs) {
        return of(noise, epochs, 51_544, 1);
    }

    /**
     * Noise on any regular grid.
     *
     * @param noise with every parameter given, variances too
     */
    public static Simulation of(NoiseModel noise, int epochs, double firstMjd, double samplingDays) {
        return new Simulation(Failures.fitting(() -> Simulator.of(noise.sum(), epochs, firstMjd, samplingDays)));
    }

    /** Adds a polynomial in years from the middle of the span: the intercept, the rate, and so on. */
    public Simulation plusPolynomial(double... coefficients) {
        return new Simulation(simulator.plusPolynomial(coefficients));
    }

    /** Adds a periodic term, as {@link Wave} defines it. */
    public Simulation plusWave(double periodDays, double amplitude, double phaseDegrees) {
        return new Simulation(simulator.plusWave(periodDays, amplitude, phaseDegrees));
    }

    /** Adds a step from that epoch on. The series lists it, so that a fit estimates it. */
    public Simulation plusOffset(double mjd, double size) {
        return new Simulation(simulator.plusOffset(mjd, size));
    }

    public Simulation withGaps(Gaps gaps) {
        return new Simulation(simulator.withGaps(gaps.process()));
    }

    /** The same seed gives the same series, and the same noise whatever the signal and the gaps. */
    public TimeSeries generate(long seed) {
        return new TimeSeries(simulator.generate(seed));
    }
}
