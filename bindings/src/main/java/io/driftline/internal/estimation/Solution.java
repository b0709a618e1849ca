package io.driftline.internal.estimation;

import io.driftline.FitException;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.regression.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What every estimator finds, in the unit of the data.
 *
 * @param dof of Student's t, for each coefficient
 * @param residuals NaN in the gaps
 */
public record Solution(
        double[] coefficients,
        DMatrixRMaj covariance,
        double[] dof,
        double[] residuals,
        NoiseFit noise,
        boolean converged,
        List<String> warnings) {

    /** Stands for "as good as known", because results hold only finite numbers. */
    private static final double MOST_DOF = 1e6;

    /**
     * Satterthwaite's degrees of freedom for a variance that is a function of uncertain parameters.
     *
     * @param logGradient of the logarithm of that variance
     */
    public static double dof(DMatrixRMaj ofParameters, double[] logGradient) {
        double relativeVariance = Matrices.quadraticForm(ofParameters, logGradient);
        return relativeVariance > 0 ? Math.clamp(2 / relativeVariance, 2, MOST_DOF) : MOST_DOF;
    }

    /** Completes an estimate made on the scaled residuals of {@code start}; all arguments are in that scale. */
    public static Solution of(
            LeastSquares start,
            NoiseSpace space,
            NoiseFit noise,
            DMatrixRMaj covariance,
            double[] dof,
            boolean converged) {
        for (int i = 0; i < dof.length; i++) {
            double variance = covariance.get(i, i);
            if (!(variance > 0 && Double.isFinite(variance))) {
                throw new FitException("the fitted noise gives no usable uncertainty for "
                        + start.design().names().get(i) + "; try a simpler noise model");
            }
        }
        double scale = start.scale();
        DMatrixRMaj scaled = covariance.copy();
        CommonOps_DDRM.scale(scale * scale, scaled);
        double[] residuals = new double[start.mask().length];
        Arrays.setAll(residuals, t -> start.mask()[t] == 0 ? Double.NaN : scale * start.residuals()[t]);
        List<String> warnings = new ArrayList<>(space.warnings(noise));
        if (!converged) {
            warnings.add("the search for the noise parameters did not converge; try a simpler noise model");
        }
        double[] coefficients = start.qr().coefficients(start.coordinates());
        return new Solution(coefficients, scaled, dof, residuals, noise.scaled(scale), converged, warnings);
    }
}
