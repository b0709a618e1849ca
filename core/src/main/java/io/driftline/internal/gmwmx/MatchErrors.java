package io.driftline.internal.gmwmx;

import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;
import static org.ejml.dense.row.CommonOps_DDRM.multTransB;

import io.driftline.internal.estimation.NoiseFit;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.numerics.Matrices;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How well a match is determined, and how well it fits.
 *
 * @param expected the wavelet variances that the fitted noise implies
 * @param misfit about χ² if the noise model is right
 */
record MatchErrors(NoiseFit noise, double[] expected, double misfit) {
    static MatchErrors of(TwoStepMatch result, ResidualMoments moments, NoiseSpace space, double[] observed) {
        NoiseSum fitted = result.match().fitted();
        List<Slot> interior = space.interior(fitted);
        var jacobian = new DMatrixRMaj(observed.length, interior.size());
        for (int i = 0; i < interior.size(); i++) {
            double[] derivative = derivative(result.curves(), space, fitted, interior.get(i));
            CommonOps_DDRM.insert(new DMatrixRMaj(derivative), jacobian, 0, i);
        }
        double[] expected = result.curves().curve(fitted);
        DMatrixRMaj covariance = interior.isEmpty()
                ? new DMatrixRMaj(0, 0)
                : moments.observedSpread(sensitivity(result.whitener(), jacobian), fitted.autocovariance(space.grid()));
        DMatrixRMaj spread = Matrices.rescaled(result.spread(), moments.unevenness());
        return new MatchErrors(
                new NoiseFit(fitted, interior, covariance),
                expected,
                misfit(TwoStepMatch.whitenerOf(spread), jacobian, observed, expected));
    }

    private static double[] derivative(WaveletCurves curves, NoiseSpace space, NoiseSum fitted, Slot slot) {
        if (slot.isVariance()) {
            return curves.curve(slot.term(), fitted.terms().get(slot.term()));
        }
        NoiseSpace.Nudged nudged = space.nudged(fitted, slot);
        double[] above = curves.curve(slot.term(), nudged.above());
        double[] below = curves.curve(slot.term(), nudged.below());
        double[] derivative = new double[above.length];
        Arrays.setAll(derivative, j -> nudged.factor() * (above[j] - below[j]));
        return derivative;
    }

    /** ∂(estimate)/∂(wavelet variances) = (DᵀΩD)⁻¹·DᵀΩ, with Ω = whitenerᵀ·whitener. */
    private static DMatrixRMaj sensitivity(DMatrixRMaj whitener, DMatrixRMaj jacobian) {
        if (jacobian.numCols == 0) {
            return new DMatrixRMaj(0, jacobian.numRows);
        }
        DMatrixRMaj whitened = mult(whitener, jacobian, null);
        DMatrixRMaj inverse = Matrices.invertInformation(multTransA(whitened, whitened, null));
        return mult(multTransB(inverse, whitened, null), whitener, null);
    }

    /** The least weighted distance, to first order about the estimate; so it is χ² whichever weights gave that. */
    private static double misfit(DMatrixRMaj whitener, DMatrixRMaj jacobian, double[] observed, double[] expected) {
        double[] error = new double[observed.length];
        Arrays.setAll(error, j -> observed[j] - expected[j]);
        double[] explained = Matrices.times(jacobian, Matrices.times(sensitivity(whitener, jacobian), error));
        Arrays.setAll(error, j -> error[j] - explained[j]);
        double[] whitened = Matrices.times(whitener, error);
        return Matrices.dot(whitened, whitened);
    }
}
