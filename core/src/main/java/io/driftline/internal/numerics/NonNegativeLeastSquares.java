package io.driftline.internal.numerics;

import static io.driftline.internal.numerics.Matrices.add;
import static io.driftline.internal.numerics.Matrices.dot;

import java.util.Arrays;

/**
 * The x ≥ 0 that minimises ‖target − Σ x[i]·columns[i]‖². With the few columns of a noise model it is quickest, and
 * free of tolerances, to try every set of them.
 */
public record NonNegativeLeastSquares(double[] coefficients, double squaredError) {
    /** A column with less than this share of its squared length outside the span of others adds nothing. */
    private static final double DEPENDENT = 1e-18;

    public static NonNegativeLeastSquares solve(double[][] columns, double[] target) {
        var none = new NonNegativeLeastSquares(new double[columns.length], dot(target, target));
        return extend(none, columns, new double[0][], new double[0][], target, 0);
    }

    /**
     * The best of {@code best} and the sets that add columns from {@code next} on to the current one, by Gram-Schmidt.
     *
     * @param directions an orthogonal basis of the current set
     * @param recipes each direction as a combination of the columns
     */
    private static NonNegativeLeastSquares extend(
            NonNegativeLeastSquares best,
            double[][] columns,
            double[][] directions,
            double[][] recipes,
            double[] target,
            int next) {
        NonNegativeLeastSquares found = best;
        for (int c = next; c < columns.length; c++) {
            double[] direction = columns[c].clone();
            double[] recipe = new double[columns.length];
            recipe[c] = 1;
            for (int k = 0; k < directions.length; k++) {
                double share = dot(direction, directions[k]) / dot(directions[k], directions[k]);
                add(direction, -share, directions[k]);
                add(recipe, -share, recipes[k]);
            }
            if (dot(direction, direction) > DEPENDENT * dot(columns[c], columns[c])) {
                double[][] moreDirections = append(directions, direction);
                double[][] moreRecipes = append(recipes, recipe);
                NonNegativeLeastSquares fit = project(moreDirections, moreRecipes, target);
                if (fit.squaredError < found.squaredError
                        && Arrays.stream(fit.coefficients).allMatch(x -> x >= 0)) {
                    found = fit;
                }
                found = extend(found, columns, moreDirections, moreRecipes, target, c + 1);
            }
        }
        return found;
    }

    private static NonNegativeLeastSquares project(double[][] directions, double[][] recipes, double[] target) {
        double[] error = target.clone();
        double[] coefficients = new double[recipes[0].length];
        for (int k = 0; k < directions.length; k++) {
            double share = dot(error, directions[k]) / dot(directions[k], directions[k]);
            add(error, -share, directions[k]);
            add(coefficients, share, recipes[k]);
        }
        return new NonNegativeLeastSquares(coefficients, dot(error, error));
    }

    private static double[][] append(double[][] rows, double[] row) {
        double[][] longer = Arrays.copyOf(rows, rows.length + 1);
        longer[rows.length] = row;
        return longer;
    }
}
