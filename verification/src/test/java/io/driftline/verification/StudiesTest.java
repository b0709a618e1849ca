package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;

import io.driftline.FitMethod;
import io.driftline.internal.studies.RateStudy;
import io.driftline.internal.studies.SeasonStudy;
import io.driftline.internal.studies.Setting;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A quick part of the Monte Carlo studies. */
@Tag("slow")
class StudiesTest {
    @Test
    void theMemoryOfAVaryingWaveIsEstimatedAsWellAsInThePaper() {
        for (SeasonStudy cell : SeasonStudy.CELLS) {
            SeasonStudy.Result result = cell.run(FitMethod.MLE, 30);
            assertThat(result.isAsClose())
                    .as("%s: bias %g", cell, result.ofD().bias())
                    .isTrue();
            assertThat(result.ofD().variance()).as("%s", cell).isLessThan(cell.publishedVariance());
        }
    }

    /** The bounds on coverage are three standard errors of 300 replicates about the 95 %. */
    @ParameterizedTest
    @ValueSource(strings = {"cucci-A1", "skewed"})
    void ratesOfFiveYearsHaveHonestIntervals(String name) {
        Setting setting = Setting.all().stream()
                .filter(cell -> cell.name().equals(name) && cell.years() == 5)
                .findFirst()
                .orElseThrow();
        RateStudy mle = RateStudy.run(setting, FitMethod.MLE, 300);
        for (FitMethod method : List.of(FitMethod.GMWMX, FitMethod.GMWMX2, FitMethod.RMLE)) {
            RateStudy study = RateStudy.run(setting, method, 300);
            assertThat(study.coverage()).as("%s", method).isBetween(0.912, 0.988);
            assertThat(study.rmseOver(mle)).as("%s", method).isLessThan(method == FitMethod.GMWMX ? 1.15 : 1.02);
        }
    }
}
