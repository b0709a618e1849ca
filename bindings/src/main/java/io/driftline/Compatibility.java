package io.driftline;

import io.driftline.internal.noise.Form;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.regression.LeastSquares;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Which method and solver can take which noise model. Each refusal names one that can. */
final class Compatibility {
    private Compatibility() {}

    private static Optional<String> term(NoiseModel model, Predicate<Form> test) {
        return model.sum().terms().stream()
                .filter(term -> test.test(term.process().form()))
                .map(Notation::format)
                .findFirst();
    }

    static void checkMethod(FitMethod method, NoiseModel model, LeastSquares start, Grid grid) {
        Optional<String> changing = term(model, form -> !form.isStationary());
        if (changing.isPresent() && (method == FitMethod.GMWMX || method == FitMethod.GMWMX2)) {
            throw new FitException(
                    changing.get() + " is not stationary, as wavelet moments need; use the method rmle or mle");
        }
        if (term(model, form -> form == Form.FROM_FORMAL_ERRORS).isPresent()) {
            double[] variances = grid.formalVariances();
            long lacking = IntStream.range(0, grid.epochs())
                    .filter(t -> start.mask()[t] != 0 && !(variances.length > 0 && variances[t] > 0))
                    .count();
            if (lacking > 0) {
                throw new FitException("white(weighted=true) needs a positive formal error for each observation, and "
                        + lacking + " of " + start.observed() + " have none; use plain white");
            }
        }
        int parameters = model.sum().freeSlots().size();
        if (start.observed() <= start.regressors() + parameters) {
            throw new FitException("too few observations: " + start.observed() + ", for " + start.regressors()
                    + " regressors and " + parameters + " noise parameters");
        }
    }

    static Solver solver(Solver asked, NoiseModel model) {
        Optional<String> toeplitzOnly = term(model, form -> form == Form.TOEPLITZ_ONLY);
        Optional<String> stateSpaceOnly =
                term(model, form -> form == Form.FROM_FORMAL_ERRORS || form == Form.STATE_SPACE_ONLY);
        if (toeplitzOnly.isPresent() && stateSpaceOnly.isPresent()) {
            throw new FitException("no solver takes both " + toeplitzOnly.get() + " (toeplitz) and "
                    + stateSpaceOnly.get() + " (state-space); replace one, as with plain white or ggm");
        }
        if (asked == Solver.STATE_SPACE && toeplitzOnly.isPresent()) {
            throw new FitException(toeplitzOnly.get() + " has no state-space form; use the solver toeplitz");
        }
        if (asked == Solver.TOEPLITZ && stateSpaceOnly.isPresent()) {
            throw new FitException(stateSpaceOnly.get() + " has no Toeplitz form; use the solver state-space");
        }
        return asked != Solver.AUTO ? asked : toeplitzOnly.isPresent() ? Solver.TOEPLITZ : Solver.STATE_SPACE;
    }

    /** What the solver that ran could only approximate. */
    static Optional<String> warning(Estimation estimation) {
        return term(estimation.model(), form -> form == Form.NEARLY_TOEPLITZ)
                .filter(_ -> estimation.solver().equals(Optional.of(Solver.TOEPLITZ)))
                .map(term -> "the toeplitz solver takes for " + term + " the stationary covariance of its last epoch;"
                        + " only state-space is exact for it");
    }
}
