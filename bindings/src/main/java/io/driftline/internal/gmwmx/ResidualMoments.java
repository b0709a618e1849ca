package io.driftline.internal.gmwmx;

import io.driftline.internal.engine.Backend;
import io.driftline.internal.engine.Projection;
import io.driftline.internal.noise.Autocovariance;
import io.driftline.internal.regression.LeastSquares;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** What given noise implies for one regression: moments of its residuals' wavelet variances, and of its coefficients. */
final class ResidualMoments implements AutoCloseable {
    private final Backend backend;
    private final LeastSquares regression;
    private final Projection projection;
    private final double[][] weights;

    ResidualMoments(Backend backend, LeastSquares regression) {
        this.backend = backend;
        this.regression = regression;
        double[][] basis = regression.qr().basis();
        projection = backend.project(regression.mask(), basis, basis);
        weights = projection.waveletWeights(WaveletEstimate.levels(regression.mask().length));
    }

    /** Exact, given the gaps and the regressors. */
    double[] expectedVariances(Autocovariance noise) {
        return Arrays.stream(backend.innerProducts(weights, new double[][] {lags(noise)}))
                .mapToDouble(row -> row[0])
                .toArray();
    }

    /** That of a stationary series whose autocovariance is the expected sample autocovariance of the residuals. */
    DMatrixRMaj varianceCovariance(Autocovariance noise) {
        double[] ofResiduals = projection.residualAutocovariance(lags(noise));
        return new DMatrixRMaj(backend.waveletVarianceCovariance(ofResiduals, weights.length));
    }

    /** The sandwich covariance of the least-squares coefficients. */
    DMatrixRMaj coefficientCovariance(Autocovariance noise) {
        return regression
                .qr()
                .covariance(projection.coefficientCovariance(lags(noise)), absorbsLevel() ? noise.level() : 0);
    }

    private double[] lags(Autocovariance noise) {
        return absorbsLevel() ? noise.lags() : noise.values();
    }

    private boolean absorbsLevel() {
        return regression.qr().constantCoefficients().isPresent();
    }

    @Override
    public void close() {
        projection.close();
    }
}
