package io.driftline.internal.estimation;

import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.numerics.Matrices;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Estimated noise with the covariance of its parameters.
 *
 * @param interior the parameters that {@code covariance} is about
 */
public record NoiseFit(NoiseSum fitted, List<Slot> interior, DMatrixRMaj covariance) {
    /** Stands for "as good as known", because results hold only finite numbers. */
    private static final double MOST_DOF = 1e6;

    /** The same for the series times {@code factor}. */
    NoiseFit scaled(double factor) {
        double[] scales = interior.stream()
                .mapToDouble(slot -> slot.isVariance() ? factor * factor : 1)
                .toArray();
        return new NoiseFit(fitted.scaled(factor * factor), interior, Matrices.rescaled(covariance, scales));
    }

    /** The standard error of a function of the parameters; none if it depends on no interior one. */
    public OptionalDouble sigma(ToDoubleFunction<Slot> gradient) {
        double variance = Matrices.quadraticForm(
                covariance, interior.stream().mapToDouble(gradient).toArray());
        return variance > 0 ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty();
    }

    /**
     * Satterthwaite's degrees of freedom for a variance that is a function of the parameters.
     *
     * @param logGradient of the logarithm of that variance
     */
    double dof(double[] logGradient) {
        double relativeVariance = Matrices.quadraticForm(covariance, logGradient);
        return relativeVariance > 0 ? Math.clamp(2 / relativeVariance, 2, MOST_DOF) : MOST_DOF;
    }
}
