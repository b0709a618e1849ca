package io.driftline.verification;

import static io.driftline.verification.Checks.sharedData;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.driftline.Estimate;
import io.driftline.Estimator;
import io.driftline.Location;
import io.driftline.NoiseModel;
import io.driftline.Simulation;
import io.driftline.Station;
import io.driftline.Steps;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files of each producer, against the facts that come with them. */
class SampleFilesTest {
    private static Station read(String name) throws IOException {
        return Station.read(sharedData("formats/" + name));
    }

    /** Epochs are those of the grid: noon for a day label, and evenly spaced months. */
    @ParameterizedTest
    @CsvSource({
        "ngl-tenv3/LHAS.tenv3, LHAS, 3, 3631, 49856.5, 54129.5, 1, 643, mm, 0",
        "ngl-tenv3/POTS.tenv3, POTS, 3, 1500, 49855.5, 51610.5, 1, 256, mm, 0",
        "ngl-tenv3/OBE4.IGS20.tenv3, OBE4, 3, 10, 56198.5, 56207.5, 1, 0, mm, 0",
        "ngl-tenv/LHAS.tenv, LHAS, 3, 3631, 49856.5, 54129.5, 1, 643, mm, 0",
        "ngl-txyz2/POTS.txyz2, POTS, 3, 1500, 49855.5, 51610.5, 1, 256, mm, 0",
        "pbo-pos/P156.pbo.final_igs08.pos, P156, 3, 3196, 53894.5, 57095.5, 1, 6, mm, 0",
        "pbo-pos/CAND.sio.noamf_frame.pos, CAND, 3, 1000, 51411.5, 52461.5, 1, 51, mm, 0",
        "gage-csv/P434.cwu.nam14.csv, P434, 3, 6552, 54637.5, 61209.5, 1, 21, mm, 0",
        "hector-mom/data_dobs.mom, data_dobs, 1, 5559, 52759.5, 58376.5, 1, 59, , 2",
        "hector-mom/COLA_dE_converted.mom, COLA_dE_converted, 1, 7047, 51130.5, 58376.5, 1, 200, , 4",
        "hector-mom/KTBW_2.mom, KTBW_2, 1, 3642, 54466.5, 58118.5, 1, 11, , 9",
        "hector-mom/ex4_TEST.mom, ex4_TEST, 1, 5000, 51545, 56544, 1, 0, , 3",
        "hector-mom/MULTITREND.mom, MULTITREND, 1, 3285, 51544, 54828, 1, 0, , 0",
        "cats-neu/vyas.neu, vyas, 3, 588, 51023.5, 51634.5, 1, 24, mm, 1",
        "spotgins-enu/SPOTGINS_CRAL00FRA.enu, CRAL00FRA, 3, 5426, 55236.4984838, 60735.4984838, 1, 74, mm, 0",
        "jpl-series/LHAS.series, LHAS, 3, 3762, 49856.5, 54129.5, 1, 515, mm, 0",
        "sopac-neu/bjfsCleanUnf.neu, BJFS, 3, 3097, 51473.5, 54772.5, 1, 203, mm, 0",
        "sopac-neu/p231CleanResid.neu, P231, 3, 2834, 54070.5, 57087.5, 1, 184, mm, 1",
        "psmsl-rlrdata/52.rlrdata, 52, 1, 1244, 8461.5, 49339.0625, 30.4375, 100, mm, 0",
        "psmsl-rlrdata/1.rlrdata, 1, 1, 190, -18765.5, 58667.5, 365.25, 23, mm, 0",
        "fswp-text/DRAO_IGS.txt, DRAO_IGS, 1, 9801, 49354.5, 59214.5, 1, 60, , 0",
        "fswp-text/DRAO_NTAL_SR.txt, DRAO_NTAL_SR, 1, 9800, 49354.5, 59213.5, 1, 60, , 0",
        "fswp-text/DRAO_HYDL_SR.txt, DRAO_HYDL_SR, 1, 9834, 49354.5, 59213.5, 1, 26, , 0",
        "fswp-text/DRAO_PWV.txt, DRAO, 1, 29092, 49354, 56655, 0.25, 113, mm, 0",
        "fswp-text/WTZR.txt, WTZR, 3, 9744, 49985.5, 59986.5, 1, 258, mm, 0"
    })
    void eachHasItsFactsAndFitsWithNoOption(
            String file,
            String name,
            int components,
            int rows,
            double first,
            double last,
            double days,
            int gaps,
            String unit,
            int offsets)
            throws IOException {
        Station station = read(file);
        assertThat(station.name()).isEqualTo(name);
        assertThat(station.components()).hasSize(components).allSatisfy(series -> {
            assertThat(series.rows()).isEqualTo(rows);
            assertThat(new double[] {series.firstMjd(), series.lastMjd(), series.samplingDays()})
                    .containsExactly(new double[] {first, last, days}, within(1e-7));
            assertThat(Arrays.stream(series.values()).filter(Double::isNaN).count())
                    .isEqualTo(gaps);
            assertThat(series.unit()).isEqualTo(Optional.ofNullable(unit));
            TrajectoryFit fit = Estimator.defaults().fit(series);
            assertThat(fit.converged()).isTrue();
            assertThat(fit.offsets()).hasSize(offsets);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "ngl-tenv3/LHAS.tenv3, 535.333, 196.561, -53.189",
        "ngl-tenv3/POTS.tenv3, 96.607, 122.992, -48.546",
        "ngl-tenv/LHAS.tenv, 535.644, 196.673, -53.189"
    })
    void nglFilesEndWhereTheyShould(String file, double e, double n, double u) throws IOException {
        assertThat(read(file).components().stream()
                        .mapToDouble(series -> series.values()[series.epochs() - 1])
                        .toArray())
                .containsExactly(new double[] {e, n, u}, within(1e-6));
    }

    /** JPL's solution is another analysis of the same observations; the others are the same solution. */
    @ParameterizedTest
    @CsvSource({
        "ngl-tenv3/LHAS.tenv3, ngl-tenv/LHAS.tenv, 0.1",
        "ngl-tenv3/LHAS.tenv3, jpl-series/LHAS.series, 0.5",
        "ngl-tenv3/POTS.tenv3, ngl-txyz2/POTS.txyz2, 0.05"
    })
    void oneStationInTwoFormatsHasOneRate(String file, String other, double sigmas) throws IOException {
        for (String component : List.of("e", "n", "u")) {
            Estimate rate =
                    Estimator.defaults().fit(read(file).component(component)).trend();
            assertThat(Estimator.defaults()
                            .fit(read(other).component(component))
                            .trend()
                            .value())
                    .isCloseTo(rate.value(), within(sigmas * rate.sigma()));
        }
    }

    @Test
    void rotatedFormalErrorsAreThoseThatNglGives() throws IOException {
        for (String component : List.of("e", "n", "u")) {
            assertThat(Arrays.copyOf(
                            read("ngl-txyz2/POTS.txyz2")
                                    .component(component)
                                    .formalErrors()
                                    .orElseThrow(),
                            4))
                    .containsExactly(
                            Arrays.copyOf(
                                    read("ngl-tenv3/POTS.tenv3")
                                            .component(component)
                                            .formalErrors()
                                            .orElseThrow(),
                                    4),
                            within(0.002));
        }
    }

    /** A .tenv3 is placed by its east and north, so its own last columns are an independent check. */
    @ParameterizedTest
    @CsvSource({
        "ngl-tenv3/OBE4.IGS20.tenv3, 48.0848050, 11.2778569",
        "ngl-txyz2/POTS.txyz2, 52.3792956, 13.0660886",
        "pbo-pos/P156.pbo.final_igs08.pos, 40.0244430, -123.9061171",
        "gage-csv/P434.cwu.nam14.csv, 47.7402024, -121.0756090",
        "spotgins-enu/SPOTGINS_CRAL00FRA.enu, 43.1284, 0.367203",
        "sopac-neu/p231CleanResid.neu, 36.6216759, -121.9054092",
        "fswp-text/DRAO_PWV.txt, 49.3226, -119.625"
    })
    void coordinatesAreKept(String file, double latitude, double longitude) throws IOException {
        Location place = read(file).components().getFirst().location().orElseThrow();
        assertThat(new double[] {place.latitude(), place.longitude()})
                .containsExactly(new double[] {latitude, longitude}, within(2e-6));
    }

    @Test
    void whatIsDroppedOrWasRemovedIsSaid() throws IOException {
        assertThat(read("jpl-series/LHAS.series").component("e").warnings())
                .singleElement()
                .asString()
                .startsWith("3 rows");
        assertThat(read("psmsl-rlrdata/1.rlrdata").component("value").warnings())
                .anyMatch(text -> text.matches("29 rows.*tide level.*"));
        assertThat(read("sopac-neu/p231CleanResid.neu").component("e").warnings())
                .singleElement()
                .asString()
                .contains("not the station's velocity");
        assertThat(read("sopac-neu/bjfsCleanUnf.neu").component("e").warnings()).isEmpty();
        assertThat(Arrays.stream(read("fswp-text/DRAO_PWV.txt")
                                .component("value")
                                .values())
                        .filter(value -> value == 0))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"KTBW_2, 9, 0", "ex4_TEST, 3, 0", "MULTITREND, 0, 2"})
    void momFilesFitWithAllTheirTermsAndReadBackToTheSameFit(
            String name, int transients, int breaks, @TempDir Path folder) throws IOException {
        TimeSeries series = read("hector-mom/" + name + ".mom").component("value");
        TrajectoryFit fit = Estimator.defaults().fit(series);
        assertThat(fit.transients()).hasSize(transients);
        assertThat(fit.rateChanges()).hasSize(breaks);
        var text = new StringBuilder();
        series.writeMom(text);
        TimeSeries copy =
                Station.read(Files.writeString(folder.resolve("copy"), text)).component("value");
        assertThat(Estimator.defaults().fit(copy).covariance()).isDeepEqualTo(fit.covariance());
    }

    /** The distinct dates in each of NGL's lists, and the breaks of position and of velocity in the IGS's. */
    @ParameterizedTest
    @CsvSource({
        "BOR1,3,4,2,0",
        "GRAZ,11,12,8,0",
        "MATE,7,7,6,0",
        "METS,5,5,3,0",
        "ONSA,7,8,3,0",
        "VILL,4,5,5,2",
        "WTZR,5,6,2,0",
        "ZIMM,1,3,1,0",
        "LHAS,5,1,3,0",
        "POTS,5,6,5,0",
        "DOBS,2,3,3,1",
        "COLA,5,6,0,0",
        "P156,8,3,0,0",
        "DRAO,11,12,6,0"
    })
    void listsOfStepsHaveTheirCounts(String station, int in2022, int in2025, int positions, int velocities)
            throws IOException {
        assertThat(listed("ngl-steps/steps-2022.txt", station))
                .filteredOn(line -> line.startsWith("# offset"))
                .hasSize(in2022);
        assertThat(listed("ngl-steps/steps-2025.txt", station))
                .filteredOn(line -> line.startsWith("# offset"))
                .hasSize(in2025);
        assertThat(listed("igs-soln/soln.snx", station))
                .filteredOn(line -> line.startsWith("# offset"))
                .hasSize(positions);
        assertThat(listed("igs-soln/soln.snx", station))
                .filteredOn(line -> line.startsWith("# break"))
                .hasSize(velocities);
    }

    @Test
    void stepsHaveTheirTimesAndCauses() throws IOException {
        assertThat(listed("igs-soln/soln.snx", "DOBS"))
                .contains("# offset 55285")
                .anyMatch(line -> line.startsWith("# offset 58287.770833"));
        assertThat(listed("fswp-text/Offsets_WTZR_and_Co-located.txt", "WTZR"))
                .filteredOn(line -> line.startsWith("# offset"))
                .hasSize(5);
        TimeSeries series = Simulation.of(NoiseModel.parse("white(variance=1)"), 30, 60_840, 1)
                .generate(1)
                .withName("CN05", "u");
        assertThat(Estimator.defaults()
                        .fit(series.withSteps(Steps.read(sharedData("formats/ngl-steps/steps-2025.txt"))))
                        .offsets()
                        .getFirst()
                        .cause())
                .contains("earthquake M5.7 at 78 km");
    }

    private static List<String> listed(String file, String station) throws IOException {
        var text = new StringBuilder();
        TimeSeries.regular(44_000, 20_000, new double[2])
                .withName(station, "u")
                .withSteps(Steps.read(sharedData("formats/" + file)))
                .writeMom(text);
        return text.toString().lines().toList();
    }
}
