package io.driftline.internal.methods;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.gmwmx.Gmwmx;
import io.driftline.internal.gmwmx.Gmwmx2;
import io.driftline.internal.solvers.CovarianceSolver;
import java.util.Optional;

/** The method {@code gmwmx2}. */
public record GeneralisedWaveletMethod() implements Method {
    @Override
    public Estimation estimate(Problem problem, Backend backend) {
        try (CovarianceSolver solver = problem.openSolver(backend)) {
            Gmwmx.Result result = Gmwmx2.fit(backend, problem.start(), problem.space(), solver, problem.fullWeights());
            return Estimation.ofWavelets(
                    problem.model(), result, Optional.of(problem.solver().resolvedFor(problem.model())));
        }
    }

    @Override
    public boolean isGeneralised() {
        return true;
    }
}
