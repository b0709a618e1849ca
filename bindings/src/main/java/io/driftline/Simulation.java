package io.driftline;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Sampler;
import io.driftline.internal.series.Event;
import io.driftline.internal.series.Samples;
import io.driftline.internal.series.Series;
import io.driftline.internal.trajectory.Polynomial;
import io.driftline.internal.trajectory.TrajectoryModel;
import io.driftline.internal.trajectory.Waves;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Synthetic series whose noise has exactly the covariance that the estimators assume. Each {@code plus} and {@code
 * with} method returns a changed copy. The set-up is done once, so make many series from one simulation.
 */
public final class Simulation {
    private final NoiseSum noise;
    private final List<Sampler> samplers;
    private final Samples signal;
    private final List<Event> offsets;
    private final Gaps gaps;

    private Simulation(NoiseSum noise, List<Sampler> samplers, Samples signal, List<Event> offsets, Gaps gaps) {
        this.noise = noise;
        this.samplers = samplers;
        this.signal = signal;
        this.offsets = offsets;
        this.gaps = gaps;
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
        NoiseSum sum = noise.sum();
        if (!sum.freeSlots().isEmpty()) {
            throw new IllegalArgumentException("a simulation needs a value for the "
                    + String.join(
                            ", ", sum.freeSlots().stream().map(sum::describe).toList())
                    + ", as in white(variance=4)+powerlaw(variance=2,kappa=-0.9)");
        }
        Samples.checkEpochs(epochs);
        var signal = new Samples(
                Samples.checkedMjd(firstMjd),
                Samples.checkedDays("the sampling period", samplingDays),
                new double[epochs]);
        Samples.checkedMjd(signal.lastMjd());
        // The reference backend, so that a seed means the same series whatever vector width a machine has.
        Backend backend = Backends.select("plain");
        var grid = new Grid(epochs, samplingDays);
        List<Sampler> samplers = sum.terms().stream()
                .map(term -> term.process().sampler(term.shape(), grid, backend))
                .toList();
        return new Simulation(sum, samplers, signal, List.of(), Gaps.none());
    }

    /** Adds a polynomial in years from the middle of the span: the intercept, the rate, and so on. */
    public Simulation plusPolynomial(double... coefficients) {
        Simulation sum = this;
        for (int power = 0; power < coefficients.length; power++) {
            sum = sum.plus(coefficients[power], Polynomial.column(signal, power), offsets);
        }
        return sum;
    }

    /** Adds a periodic term, as {@link Wave} defines it. */
    public Simulation plusWave(double periodDays, double amplitude, double phaseDegrees) {
        double[] wave = Waves.column(signal, Samples.checkedDays("a period", periodDays), Math.toRadians(phaseDegrees));
        return plus(amplitude, wave, offsets);
    }

    /** Adds a step from that epoch on. The series lists it, so that a fit estimates it. */
    public Simulation plusOffset(double mjd, double size) {
        Event offset = Event.offset(Samples.checkedMjd(mjd), Event.FROM_FILE);
        return plus(
                size,
                TrajectoryModel.column(signal, offset),
                Stream.concat(offsets.stream(), Stream.of(offset)).toList());
    }

    private Simulation plus(double factor, double[] column, List<Event> listed) {
        Arrays.setAll(column, t -> signal.values()[t] + factor * column[t]);
        if (!Arrays.stream(column).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the terms of a simulated signal must be finite numbers");
        }
        return new Simulation(noise, samplers, signal.with(column), listed, gaps);
    }

    public Simulation withGaps(Gaps gaps) {
        return new Simulation(noise, samplers, signal, offsets, gaps);
    }

    /** The same seed gives the same series, and the same noise whatever the signal and the gaps. */
    public TimeSeries generate(long seed) {
        var random = new SplittableRandom(seed);
        SplittableRandom forGaps = random.split();
        double[] values = signal.values().clone();
        for (int term = 0; term < samplers.size(); term++) {
            double[] draw = samplers.get(term).draw(random.split()::nextGaussian);
            double sigma = Math.sqrt(noise.terms().get(term).variance());
            Arrays.setAll(values, t -> values[t] + sigma * draw[t]);
        }
        gaps.cut(values, forGaps);
        Samples samples = signal.with(Samples.checked(values));
        return new TimeSeries(Series.of("simulated", samples, offsets));
    }
}
