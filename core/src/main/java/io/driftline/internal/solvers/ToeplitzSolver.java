package io.driftline.internal.solvers;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Whitened;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.NoiseSum;
import io.driftline.internal.noise.Term;
import io.driftline.internal.numerics.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Exact for any stationary noise: quadratic in the epochs, and cubic in the gaps or the observations, whichever are
 * fewer.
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

    private final double[][] given;
    private final double[] means;

    /** The columns less their means, so that the constant's tiny share is not left to cancellation; then the mask. */
    private final double[][] columns;

    public ToeplitzSolver(Backend backend, Grid grid, double[] mask, double[][] columns) {
        this.backend = backend;
        this.grid = grid;
        gaps = IntStream.range(0, mask.length).filter(t -> mask[t] == 0).toArray();
        observed = IntStream.range(0, mask.length).filter(t -> mask[t] != 0).toArray();
        given = columns;
        means = new double[columns.length];
        this.columns = new double[columns.length + 1][];
        for (int c = 0; c < columns.length; c++) {
            means[c] = Matrices.dot(columns[c], mask) / observed.length;
            this.columns[c] = columns[c].clone();
            Matrices.add(this.columns[c], -means[c], mask);
        }
        this.columns[columns.length] = mask;
    }

    /** Of the one dense matrix that it factorises. */
    static double bytesFor(int gaps, int observed) {
        double size = Math.min(gaps, observed);
        return Double.BYTES * size * size / 2;
    }

    /** Σ⁻¹ times each column, and ln |Σ|. */
    record Solved(double[][] products, double logDeterminant) {}

    @Override
    public List<Whitened> whiten(List<NoiseSum> candidates) {
        return candidates.stream()
                .map(noise -> solved(noise)
                        .map(solved -> new Whitened(solved.logDeterminant, gram(solved.products)))
                        .orElseGet(Whitened::failed))
                .toList();
    }

    /** Each entry from the column with the smaller solution, which carries the smaller rounding error. */
    private double[][] gram(double[][] products) {
        double[][] gram = backend.innerProducts(products, given);
        for (int i = 0; i < gram.length; i++) {
            for (int k = 0; k < i; k++) {
                gram[i][k] = gram[i][i] < gram[k][k] ? gram[i][k] : gram[k][i];
                gram[k][i] = gram[i][k];
            }
        }
        return gram;
    }

    @Override
    public double[][] solve(NoiseSum noise) {
        return solved(noise).orElseThrow(GeneralisedFit::singular).products;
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
        for (int c = 0; c < last; c++) {
            double share = (means[c] - level * Matrices.dot(ofConstant, columns[c])) / growth;
            Matrices.add(solved.products[c], share, ofConstant);
        }
        return new Solved(Arrays.copyOf(solved.products, last), solved.logDeterminant + Math.log(growth));
    }
}
