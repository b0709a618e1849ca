package io.driftline;

import io.driftline.internal.estimation.NoiseFit;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.Term;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/** One fitted term of a noise model. */
public final class NoiseTerm {
    private final String type;
    private final List<NoiseParameter> parameters;

    NoiseTerm(NoiseSum model, NoiseFit fit, int index, Grid grid) {
        Term given = model.terms().get(index);
        Term fitted = fit.fitted().terms().get(index);
        type = given.process().type();
        List<NoiseParameter> all = new ArrayList<>();
        for (int parameter = 0; parameter < given.values().length; parameter++) {
            var own = new Slot(index, parameter);
            boolean free = given.isFree(parameter);
            // A fixed variance is reported as given, not as it comes back from the estimator's scaling.
            double value = (free ? fitted : given).values()[parameter];
            if (free
                    && parameter != Term.VARIANCE
                    && fitted.variance() == 0
                    && fitted.process().wavePeriod(fitted.shape()).isPresent()) {
                value = Double.NaN;
            }
            all.add(new NoiseParameter(
                    given.name(parameter), value, fit.sigma(slot -> slot.equals(own) ? 1 : 0), !free));
        }
        fitted.process().spectralIndex(fitted.shape()).ifPresent(kappa -> {
            double logYears = Math.log(grid.samplingDays() / Dates.DAYS_PER_YEAR);
            double amplitude = Math.sqrt(fitted.variance()) * Math.exp(logYears * kappa / 4);
            var sigma = fit.sigma(slot -> slot.term() != index
                    ? 0
                    : switch (given.name(slot.parameter())) {
                        case "variance" -> amplitude / (2 * fitted.variance());
                        case "kappa" -> amplitude * logYears / 4;
                        default -> 0;
                    });
            all.add(new NoiseParameter(
                    "amplitude",
                    amplitude,
                    sigma,
                    all.get(0).fixed() && all.get(1).fixed()));
        });
        parameters = List.copyOf(all);
    }

    /** Its name in the noise notation. */
    public String type() {
        return type;
    }

    /**
     * The variance per sample, then the term's other parameters. Power-law terms end with {@code amplitude}, in
     * unit/yr^(−κ/4).
     */
    public List<NoiseParameter> parameters() {
        return parameters;
    }

    /**
     * One of the {@link #parameters}, by name.
     *
     * @throws NoSuchElementException if this term has no such parameter
     */
    public NoiseParameter parameter(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(type + " has no parameter '" + name + "'"));
    }

    @Override
    public String toString() {
        return type + parameters;
    }
}
