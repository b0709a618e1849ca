package io.driftline.verification;

import static io.driftline.verification.Checks.sharedData;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.Estimator;
import io.driftline.FitMethod;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The vertical positions of DRAO, against table 2 of Kermarrec and others (2024). */
class PublishedSeasonsTest {
    @Test
    void varyingWavesBeatConstantOnes() throws IOException {
        TimeSeries series =
                Station.read(sharedData("formats/fswp-text/DRAO_IGS.txt")).component("value");
        Estimator mle = Estimator.defaults().withMethod(FitMethod.MLE).withoutOutlierRejection();
        TrajectoryFit constant = mle.withNoise("ar1").fit(series);
        assertThat(constant.likelihood().orElseThrow().logLikelihood()).isCloseTo(-26_833.06, within(0.01));
        assertThat(constant.noise().getFirst().parameter("phi").value()).isCloseTo(0.5852, within(1e-4));
        assertThat(constant.noise().getFirst().parameter("variance").value()).isCloseTo(13.960, within(1e-3));
        assertThat(constant.trend().value()).isCloseTo(0.6715, within(1e-4));
        assertThat(constant.trend().sigma()).isCloseTo(0.0116, within(1e-4));
        assertThat(constant.diagnostics().orElseThrow().sum2Corr()).isCloseTo(0.102, within(0.002));

        TrajectoryFit varying =
                mle.withNoise("fsw(period=365.25)+fsw(period=182.625)+ar1").fit(series);
        assertThat(varying.converged()).isTrue();
        assertThat(varying.likelihood().orElseThrow().logLikelihood()).isGreaterThan(-26_760);
        assertThat(varying.trend().value()).isCloseTo(0.67, within(0.005));
        assertThat(varying.likelihood().orElseThrow().aic())
                .isLessThan(constant.likelihood().orElseThrow().aic());
    }
}
