package io.driftline.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.internal.engine.Backends;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
    private static final int EPOCHS = 40;

    /** A draw is linear in its normal numbers, so feeding unit vectors gives its covariance with no sampling error. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "white",
                "flicker",
                "randomwalk",
                "powerlaw(kappa=0.8)",
                "powerlaw(kappa=-2.05)",
                "powerlaw(kappa=-2.8)",
                "ggm(kappa=-2.5,decay=0.1)",
                "ggm(kappa=-0.7,decay=0)",
                "ar1(phi=-0.95)",
                "fgn(hurst=0.95)",
                "fgn(hurst=0.1)",
                "arma(p=2,q=1,phi1=1.5,phi2=-0.9,theta1=0.5)",
                "arfima(p=1,q=1,phi=0.8,theta=-0.3,d=0.45)",
                "bandpass(period=12,phi=0.97)",
                "matern(lambda=0.05,alpha=2.5)",
                "matern(lambda=0.001,alpha=0.8)"
            })
    void drawsHaveExactlyTheCovarianceOfTheTerm(String notation) {
        Term term = Notation.parse(notation).terms().getFirst();
        var grid = new Grid(EPOCHS, 1);
        Sampler sampler = term.process().sampler(term.shape(), grid, Backends.select("plain"));
        double[][] covariance = new double[EPOCHS][EPOCHS];
        double[] variogram = new double[EPOCHS];
        for (int unit = 0, used = 1; unit < used; unit++) {
            var position = new AtomicInteger(-unit);
            double[] draw = sampler.draw(() -> position.getAndIncrement() == 0 ? 1 : 0);
            used = position.get() + unit;
            for (int s = 0; s < EPOCHS; s++) {
                variogram[s] += 0.5 * Math.pow(draw[s] - draw[0], 2);
                for (int t = 0; t < EPOCHS; t++) {
                    covariance[s][t] += draw[s] * draw[t];
                }
            }
        }
        Autocovariance gamma = term.unitAutocovariance(grid);
        double[] values = gamma.values();
        for (int s = 0; s < EPOCHS; s++) {
            // The variance of steep noise is so large that only differences can show an error in the rest.
            double expected = gamma.lags()[0] - gamma.lags()[s];
            assertThat(variogram[s]).isCloseTo(expected, within(1e-8 * expected));
            for (int t = 0; t < EPOCHS; t++) {
                assertThat(covariance[s][t]).isCloseTo(values[Math.abs(s - t)], within(1e-10 * values[0]));
            }
        }
    }
}
