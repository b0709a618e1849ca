package io.driftline.internal.gmwmx;

import io.driftline.internal.estimation.NoiseSpace;
import io.driftline.internal.gmwmx.WaveletCurves.Refinement;
import io.driftline.internal.gmwmx.WaveletMatching.Match;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.FitFailure;
import io.driftline.internal.numerics.Matrices;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The estimate of the noise, with the weights that gave it.
 *
 * @param spread the covariance of the wavelet variances of a stationary series with the autocovariance that the
 *     residuals have, on average, under the first estimate
 */
record TwoStepMatch(Match match, WaveletCurves curves, DMatrixRMaj whitener, DMatrixRMaj spread) {
    static TwoStepMatch of(ResidualMoments moments, NoiseSpace space, WaveletEstimate wavelets, boolean fullWeights) {
        boolean sample = space.shapes().isEmpty()
                || (space.shapes().size() == 1 && space.grid().epochs() >= RoughCurves.FEWEST_EPOCHS);
        return (sample
                        ? with(new SampledCurves(moments, space), space, wavelets, fullWeights)
                        : Optional.<TwoStepMatch>empty())
                .or(() -> with(new WeightedCurves(moments), space, wavelets, fullWeights))
                .orElseThrow();
    }

    /** Empty if the curves gave up. */
    static Optional<TwoStepMatch> with(
            WaveletCurves curves, NoiseSpace space, WaveletEstimate wavelets, boolean fullWeights) {
        DMatrixRMaj diagonal = wavelets.whitener();
        var byWidths = new WaveletMatching(space, wavelets.variances(), diagonal, curves::curve);
        return settle(byWidths, curves, List.of(), !fullWeights).flatMap(first -> {
            DMatrixRMaj spread = curves.spread(first.fitted());
            if (!fullWeights) {
                return Optional.of(new TwoStepMatch(first, curves, diagonal, spread));
            }
            // Once only: weights that follow the estimate further bias it.
            DMatrixRMaj full = whitenerOf(spread);
            var byCovariance = new WaveletMatching(space, wavelets.variances(), full, curves::curve);
            return settle(byCovariance, curves, List.of(first.fitted()), true)
                    .map(second -> new TwoStepMatch(second, curves, full, spread));
        });
    }

    private static Optional<Match> settle(
            WaveletMatching matching, WaveletCurves curves, List<NoiseSum> hints, boolean isFinal) {
        for (Match match = matching.search(hints); ; match = matching.polish(match.fitted())) {
            Refinement refinement = curves.refine(match, isFinal);
            if (refinement != Refinement.CHANGED) {
                return refinement == Refinement.SETTLED ? Optional.of(match) : Optional.empty();
            }
        }
    }

    static DMatrixRMaj whitenerOf(DMatrixRMaj spread) {
        return Matrices.whitener(spread)
                .orElseThrow(() -> new FitFailure(
                        "the wavelet variances of this noise model are degenerate", Advice.ADD_WHITE_NOISE));
    }
}
