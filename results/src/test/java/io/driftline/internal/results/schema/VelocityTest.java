package io.driftline.internal.results.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VelocityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "noise":[{"type":"randomwalk","variance":1}]                                 | 1 | ''
            "noise":[{"type":"integratedrandomwalk","variance":0}]                       | 1 | ''
            "noise":[{"type":"integratedrandomwalk","variance":1}]                       | 2 | the mean of a wandering rate
            "parameters":[{"name":"t^2","value":5}]                                      | 1 | the rate at mid-span
            "rateChanges":[{"mjd":51544,"rateAfter":{"value":3,"sigma":0.3}}]            | 3 | the rate since 2000-01-01
            """)
    void aRateThatIsNotThatOfTheWholeSpanSaysWhichItIs(String more, double value, String basis) throws IOException {
        JsonObject result = JsonObject.parse(
                "{\"trend\":{\"value\":1,\"sigma\":0.1},\"meanRate\":{\"value\":2,\"sigma\":0.2}," + more + "}");
        assertThat(Velocity.of(result)).isEqualTo(new Velocity(value, value / 10, basis));
    }
}
