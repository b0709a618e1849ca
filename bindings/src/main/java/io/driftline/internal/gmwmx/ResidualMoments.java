package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.noise.Grid;
import io.driftline.internal.noise.Term;
import io.driftline.internal.regression.ThinQr;
import org.ejml.data.DMatrixRMaj;

/** What given noise implies for one regression: moments of its residuals, and of its coefficients. */
record ResidualMoments(Backend backend, Projection projection, ThinQr qr, Grid grid) {
    int levels() {
        return WaveletEstimate.levels(grid.epochs());
    }

    /** Exact, given the gaps and the regressors. */
    Projection.Expectations expectations(Autocovariance noise) {
        return projection.expectations(lags(noise), levels());
    }

    /** The covariance of the wavelet variances of a stationary series with the residuals' expected autocovariance. */
    DMatrixRMaj spread(double[] sampleAutocovariance) {
        return new DMatrixRMaj(backend.waveletVarianceCovariance(sampleAutocovariance, levels()));
    }

    /** The sandwich covariance of the coefficients. */
    DMatrixRMaj coefficientCovariance(Autocovariance noise) {
        return qr.covariance(projection.coefficientCovariance(lags(noise)), absorbsLevel() ? noise.level() : 0);
    }

    /** Of a term at unit variance. */
    double[] lags(Term term) {
        return lags(term.unitAutocovariance(grid));
    }

    private double[] lags(Autocovariance noise) {
        return absorbsLevel() ? noise.lags() : noise.values();
    }

    /** Whether the regressors span a constant, so that one added to the autocovariance leaves the residuals alone. */
    boolean absorbsLevel() {
        return qr.constantCoefficients().isPresent();
    }
}
