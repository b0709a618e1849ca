package io.driftline.internal.simulation;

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

/** Noise, a signal and gaps, set up once to make many series. Each change gives a copy. */
public final class Simulator {
    private final NoiseSum noise;
    private final List<Sampler> samplers;
    private final Samples signal;
    private final List<Event> offsets;
    private final GapProcess gaps;

    private Simulator(NoiseSum noise, List<Sampler> samplers, Samples signal, List<Event> offsets, GapProcess gaps) {
        this.noise = noise;
        this.samplers = samplers;
        this.signal = signal;
        this.offsets = offsets;
        this.gaps = gaps;
    }

    public static Simulator of(NoiseSum sum, int epochs, double firstMjd, double samplingDays) {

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
        return new Simulator(sum, samplers, signal, List.of(), GapProcess.random(0));
    }

    public Simulator plusPolynomial(double... coefficients) {
        Simulator sum = this;
        for (int power = 0; power < coefficients.length; power++) {
            sum = sum.plus(coefficients[power], Polynomial.column(signal, power), offsets);
        }
        return sum;
    }

    public Simulator plusWave(double periodDays, double amplitude, double phaseDegrees) {
        double[] wave = Waves.column(signal, Samples.checkedDays("a period", periodDays), Math.toRadians(phaseDegrees));
        return plus(amplitude, wave, offsets);
    }

    public Simulator plusOffset(double mjd, double size) {
        Event offset = Event.offset(Samples.checkedMjd(mjd), Event.FROM_FILE);
        return plus(
                size,
                TrajectoryModel.column(signal, offset),
                Stream.concat(offsets.stream(), Stream.of(offset)).toList());
    }

    private Simulator plus(double factor, double[] column, List<Event> listed) {
        Arrays.setAll(column, t -> signal.values()[t] + factor * column[t]);
        if (!Arrays.stream(column).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the terms of a simulated signal must be finite numbers");
        }
        return new Simulator(noise, samplers, signal.with(column), listed, gaps);
    }

    public Simulator withGaps(GapProcess gaps) {
        return new Simulator(noise, samplers, signal, offsets, gaps);
    }

    public Series generate(long seed) {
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
        return Series.of("simulated", samples, offsets);
    }
}
