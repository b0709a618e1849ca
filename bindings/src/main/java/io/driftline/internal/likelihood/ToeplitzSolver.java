package io.driftline.internal.likelihood;

import io.driftline.FitException;
import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Exact for any stationary noise: quadratic in the epochs, and cubic in the gaps or the observations, whichever are fewer.
 *
 * <p>The variance of steep noise is so large that its matrix would lose half of the digits. Most of it is a random
 * constant, which is left out of the factorisation and put back by the Sherman-Morrison formula.
 */
public final class ToeplitzSolver implements CovarianceSolver {
    /** Kept, in multiples of the fall of the covariance over the span. Noise near κ = −3 needs the larger ones. */
    private static final double[] KEPT_LEVELS = {8, 128, 2048, Double.POSITIVE_INFINITY};

    private final Backend backend;
    private final Grid grid;
    private final int[] gaps;
    private final int[] observed;

    /** The columns, and then the mask. */
    private final double[][] columns;

    public ToeplitzSolver(Backend backend, Grid grid, double[] mask, double[][] columns) {
        this.backend = backend;
        this.grid = grid;
        gaps = IntStream.range(0, mask.length).filter(t -> mask[t] == 0).toArray();
        observed = IntStream.range(0, mask.length).filter(t -> mask[t] != 0).toArray();
        this.columns = Arrays.copyOf(columns, columns.length + 1);
        this.columns[columns.length] = mask;
        double size = Math.min(gaps.length, observed.length);
        double bytes = Double.BYTES * size * size / 2;
        if (bytes > Runtime.getRuntime().maxMemory() / 2.0) {
            throw new FitException("the toeplitz solver needs " + Numbers.rounded(bytes / 1e9, 2) + " GB for "
                    + gaps.length + " gaps, over the limit of half of Java's heap; use state-space or gmwmx");
        }
    }

    /** Σ⁻¹ times each column, and ln |Σ|. */
    record Solved(double[][] products, double logDeterminant) {}

    @Override
    public List<Whitened> whiten(List<NoiseSum> candidates) {
        return candidates.stream()
                .map(noise -> solved(noise)
                        .map(solved -> new Whitened(
                                solved.logDeterminant,
                                backend.innerProducts(solved.products, Arrays.copyOf(columns, solved.products.length))))
                        .orElseGet(Whitened::failed))
                .toList();
    }

    @Override
    public double[][] solve(NoiseSum noise) {
        return solved(noise).orElseThrow(Gls::singular).products;
    }

    private Optional<Solved> solved(NoiseSum noise) {
        Autocovariance gamma = Autocovariance.zero(grid.epochs());
        for (Term term : noise.terms()) {
            gamma = gamma.plus(term.variance(), term.process().toeplitzColumn(term.shape(), grid, backend));
        }
        double fall = Arrays.stream(gamma.lags()).map(Math::abs).max().orElseThrow();
        for (double multiple : KEPT_LEVELS) {
            double kept = Math.min(gamma.level(), multiple * fall);
            double[] lags = new Autocovariance(kept, gamma.lags()).values();
            Optional<Solved> solved = gaps.length <= observed.length
                    ? GappyToeplitz.byCorrection(backend, lags, gaps, columns)
                    : GappyToeplitz.directly(backend, lags, observed, columns);
            if (solved.isPresent() || kept == gamma.level()) {
                double leftOut = gamma.level() - kept;
                return solved.map(partial -> withLevel(partial, leftOut));
            }
        }
        return Optional.empty();
    }

    private Solved withLevel(Solved solved, double level) {
        int last = columns.length - 1;
        double[] ofConstant = solved.products[last];
        double growth = 1 + level * Matrices.dot(ofConstant, columns[last]);
        for (int c = 0; c < last && level > 0; c++) {
            Matrices.add(solved.products[c], -level * Matrices.dot(ofConstant, columns[c]) / growth, ofConstant);
        }
        return new Solved(Arrays.copyOf(solved.products, last), solved.logDeterminant + Math.log(growth));
    }
}
