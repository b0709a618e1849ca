package io.driftline.internal.numerics;

/** How the error of an estimate is distributed, in units of its sigma. */
public interface ErrorDistribution {
    /** Stands for "as good as known", because results hold only finite numbers. */
    double MOST_DOF = 1e6;

    /** The half-width of the central interval that holds this share. */
    double halfWidth(double confidence);

    /** How well sigma itself is known, as the degrees of freedom of Student's t. */
    double dof();

    record Student(double dof) implements ErrorDistribution {
        @Override
        public double halfWidth(double confidence) {
            return Quantiles.student(dof, confidence);
        }
    }
}
