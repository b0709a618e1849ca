package io.driftline.internal.methods;

import io.driftline.internal.averaging.ModelAveraging;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.solvers.SolverKind;
import io.driftline.internal.trajectory.Polynomial;
import java.util.Optional;

/** The method {@code averaged}. */
public record AveragedMethod() implements Method {
    @Override
    public Estimation estimate(Problem problem, Backend backend) {
        int rate = problem.start().design().names().indexOf(Polynomial.TREND);
        ModelAveraging.Result result = ModelAveraging.fit(backend, problem.start(), problem.grid(), rate);
        return new Estimation(
                result.model(),
                result.solution(),
                Optional.of(SolverKind.STATE_SPACE),
                result.wavelets(),
                result.expected(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(result.average()));
    }

    @Override
    public boolean isGeneralised() {
        return true;
    }

    @Override
    public boolean takesNoiseModel() {
        return false;
    }
}
