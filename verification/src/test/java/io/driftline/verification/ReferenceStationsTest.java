package io.driftline.verification;

import static io.driftline.verification.Checks.sharedData;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.driftline.Estimator;
import io.driftline.Station;
import io.driftline.TimeSeries;
import io.driftline.TrajectoryFit;
import io.driftline.internal.engine.Backend;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Real series against the results of an independent implementation, at the tolerances that come with them. */
class ReferenceStationsTest {
    static Stream<Arguments> files() {
        Stream<String> stations = Stream.of("BOR1", "METS", "ONSA", "ZIMM")
                .flatMap(station -> Stream.of("e", "n", "u").map(c -> "stations/" + station + "_" + c + ".mom"));
        Stream<String> inMetres =
                Stream.of("data_dobs", "COLA_dE_converted").map(n -> "formats/hector-mom/" + n + ".mom");
        return Checks.onEveryBackend(Stream.concat(stations, inMetres).toArray());
    }

    @ParameterizedTest
    @MethodSource("files")
    void gmwmx(Backend backend, String file) throws IOException {
        JsonNode reference = new ObjectMapper()
                .readTree(sharedData("stations/expected.json").toFile())
                .get(file.substring(file.lastIndexOf('/') + 1));
        TimeSeries series =
                Station.read(sharedData(file)).component("value").scaled(file.startsWith("stations") ? 1 : 1000);
        for (String noise : List.of("white+powerlaw", "white+flicker")) {
            TrajectoryFit fit = Estimator.defaults()
                    .withBackend(backend.name())
                    .withNoise(noise)
                    .withoutOutlierRejection()
                    .fit(series);
            assertThat(fit.converged()).isTrue();
            assertThat(fit.observed()).isEqualTo(reference.get("observed").asInt());
            assertThat(series.epochs()).isEqualTo(reference.get("epochs").asInt());
            assertThat(fit.offsets()).hasSize(reference.get("offsets").asInt());
            JsonNode expected = reference.get("gmwmx " + noise);
            double sigma = expected.get("trendSigma").asDouble();
            assertThat(fit.trend().value()).isCloseTo(expected.get("trend").asDouble(), within(0.001 * sigma));
            assertThat(fit.trend().sigma()).isCloseTo(sigma, withinPercentage(1));
            assertThat(fit.noise().getLast().parameter("kappa").value())
                    .isCloseTo(expected.get("kappa").asDouble(), within(0.005));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LHAS.tenv3, 3631, 49856.5, 643, 535.333, 196.561, -53.189",
        "POTS.tenv3, 1500, 49855.5, 256, 96.607, 122.992, -48.546"
    })
    void nglFilesHaveTheirKnownFacts(String name, int rows, double first, int absent, double e, double n, double u)
            throws IOException {
        List<TimeSeries> components =
                Station.read(sharedData("formats/ngl-tenv3/" + name)).components();
        assertThat(components).allSatisfy(series -> {
            assertThat(series.rows()).isEqualTo(rows);
            assertThat(series.firstMjd()).isEqualTo(first);
            assertThat(series.epochs()).isEqualTo(rows + absent);
            assertThat(series.warnings()).isEmpty();
        });
        assertThat(components.stream()
                        .mapToDouble(series -> series.values()[series.epochs() - 1])
                        .toArray())
                .containsExactly(new double[] {e, n, u}, within(1e-6));
    }
}
