package io.driftline.internal.estimation;

import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.noise.Term;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One term of a fitted noise as it is reported: its parameters, and for a power law its amplitude. */
public record FittedTerm(String type, List<Parameter> parameters) {
    /** @param sigma empty if it is fixed, on a bound, or of a term that vanished */
    public record Parameter(String name, double value, OptionalDouble sigma, boolean fixed) {}

    /** @param model with what the user fixed */
    public static FittedTerm of(NoiseSum model, NoiseFit fit, int index, Grid grid) {
        Term given = model.terms().get(index);
        Term fitted = fit.fitted().terms().get(index);

        List<Parameter> all = new ArrayList<>();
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
            all.add(new Parameter(given.name(parameter), value, fit.sigma(slot -> slot.equals(own) ? 1 : 0), !free));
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
            all.add(new Parameter(
                    "amplitude",
                    amplitude,
                    sigma,
                    all.get(0).fixed() && all.get(1).fixed()));
        });
        return new FittedTerm(given.process().type(), List.copyOf(all));
    }
}
