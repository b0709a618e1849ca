package io.driftline.internal.gmwmx;

import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;
import static org.ejml.dense.row.CommonOps_DDRM.multTransB;

import io.driftline.FitException;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.estimation.NoiseFit;
import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.estimation.Solution;
import io.driftline.internal.gmwmx.WaveletMatching.Match;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.NoiseSum.Slot;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.regression.LeastSquares;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Least-squares coefficients, with uncertainties from the noise that matches their residuals' wavelet variances. */
public final class Gmwmx {
    /** Relative to residuals of unit mean square. */
    private static final double NO_VARIANCE = 1e-24;

    private Gmwmx() {}

    /**
     * @param expected the wavelet variances that the fitted noise implies
     * @param misfit χ² with {@code misfitDof} degrees of freedom if the noise model is right
     */
    public record Result(Solution solution, WaveletEstimate wavelets, double[] expected, double misfit, int misfitDof) {}

    /** @param fullWeights whether to match a second time, weighted by the covariance of the wavelet variances */
    public static Result fit(Backend backend, LeastSquares regression, NoiseSpace space, boolean fullWeights) {
        int spareLevels = spareLevels(regression, space);
        WaveletEstimate wavelets = WaveletEstimate.of(backend, regression.residuals());
        DMatrixRMaj whitener = intervalWhitener(wavelets);
        try (var moments = new ResidualMoments(backend, regression)) {
            var matching = new WaveletMatching(space, moments, wavelets.variances());
            Match match = matching.match(whitener, List.of());
            DMatrixRMaj spread = moments.varianceCovariance(match.fitted().autocovariance(space.grid()));
            DMatrixRMaj fullWhitener = Matrices.whitener(spread)
                    .orElseThrow(() -> new FitException(
                            "the wavelet variances of this noise model are degenerate; add a white term"));
            if (fullWeights) {
                // Once only: weights that follow the estimate further bias it.
                whitener = fullWhitener;
                match = matching.match(whitener, List.of(match.fitted()));
            }

            NoiseSum fitted = match.fitted();
            List<Slot> interior = space.interior(fitted);
            var jacobian = new DMatrixRMaj(whitener.numRows, interior.size());
            double[][] varianceGradients = new double[interior.size()][];
            for (int i = 0; i < interior.size(); i++) {
                Autocovariance derivative = space.derivative(fitted, interior.get(i));
                CommonOps_DDRM.insert(new DMatrixRMaj(moments.expectedVariances(derivative)), jacobian, 0, i);
                varianceGradients[i] = Matrices.diagonal(moments.coefficientCovariance(derivative));
            }
            var noise = new NoiseFit(fitted, interior, Matrices.sandwich(sensitivity(whitener, jacobian), spread));
            Autocovariance gamma = fitted.autocovariance(space.grid());
            double[] expected = moments.expectedVariances(gamma);
            double unit = regression.scale() * regression.scale();
            return new Result(
                    Solution.of(
                            regression,
                            space,
                            noise,
                            moments.coefficientCovariance(gamma),
                            varianceGradients,
                            match.converged()),
                    wavelets.scaled(unit),
                    WaveletEstimate.times(unit, expected),
                    misfit(fullWhitener, jacobian, wavelets.variances(), expected),
                    spareLevels);
        }
    }

    private static int spareLevels(LeastSquares regression, NoiseSpace space) {
        int parameters = space.model().freeSlots().size();
        int epochs = space.grid().epochs();
        if (WaveletEstimate.levels(epochs) < parameters) {
            throw new FitException("too few epochs: " + epochs + ", where wavelet moments need at least "
                    + (2L << parameters) + " for " + parameters + " noise parameters; try a simpler noise model");
        }
        return WaveletEstimate.levels(epochs) - parameters;
    }

    /** Weights by the widths of the χ² intervals (Cucci and others 2023, eq. B.5), which need no model. */
    private static DMatrixRMaj intervalWhitener(WaveletEstimate wavelets) {
        if (Arrays.stream(wavelets.variances()).anyMatch(variance -> variance < NO_VARIANCE)) {
            throw new FitException("the residuals have no variance at some time scale, so they are not noise");
        }
        return CommonOps_DDRM.diag(IntStream.range(0, wavelets.variances().length)
                .mapToDouble(j -> 1 / (wavelets.high()[j] - wavelets.low()[j]))
                .toArray());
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
        double[] error = IntStream.range(0, observed.length)
                .mapToDouble(j -> observed[j] - expected[j])
                .toArray();
        double[] explained = Matrices.times(jacobian, Matrices.times(sensitivity(whitener, jacobian), error));
        Arrays.setAll(error, j -> error[j] - explained[j]);
        double[] whitened = Matrices.times(whitener, error);
        return Matrices.dot(whitened, whitened);
    }
}
