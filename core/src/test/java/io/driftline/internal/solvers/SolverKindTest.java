package io.driftline.internal.solvers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Backends;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Notation;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.regression.LeastSquares;
import io.driftline.internal.series.Samples;
import io.driftline.internal.trajectory.TrajectoryModel;
import io.driftline.internal.trajectory.TrajectoryTerms;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverKindTest {
    private static final int EPOCHS = 200_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            white+flicker           | use the solver state-space, or the method gmwmx
            white+matern            | use ggm in place of matern, or the method gmwmx
            fgn+flicker(start=0)    | use ggm in place of fgn
            white+flicker(start=0)  | use the solver state-space
            """)
    void aGapBlockTooLargeForMemoryIsRefusedWithAWayThatTakesThisNoise(String noise, String advice) {
        Backend backend = Backends.select("plain");
        double[] values = IntStream.range(0, EPOCHS)
                .mapToDouble(t -> t % 2 == 0 ? Math.sin(t) : Double.NaN)
                .toArray();
        var mean = new TrajectoryTerms(0, List.of(), List.of(), List.of(), List.of());
        LeastSquares start = LeastSquares.of(
                backend, TrajectoryModel.of(new Samples(0, 1, values), mean).design(), values);
        assertThatThrownBy(() -> SolverKind.TOEPLITZ.open(backend, start, new Grid(EPOCHS, 1), Notation.parse(noise)))
                .isInstanceOf(FitFailure.class)
                .hasMessageContaining("over the limit")
                .hasMessageEndingWith("; " + advice);
    }
}
