package io.driftline.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.driftline.internal.engine.Backends;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each JVM of the build says what it expects of {@code simd}, so that a silent fallback cannot pass. */
@Tag("kernels")
class BackendSelectionTest {
    @Test
    void theBackendsAreWhatThisJvmWasStartedFor() {
        if (Checks.hasStandIn()) {
            assertThat(Backends.select("cuda").description()).contains("emulated");
        }
        String expected = System.getProperty("driftline.expectSimd", "Vector API");
        if (expected.equals("unusable")) {
            assertThat(Backends.select("auto").name()).isEqualTo("plain");
            assertThatThrownBy(() -> Backends.select("simd"))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("--add-modules jdk.incubator.vector");
        } else {
            assertThat(Backends.select("auto").name()).isEqualTo("simd");
            assertThat(Backends.select("simd").description()).contains(expected);
        }
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        assertThatThrownBy(() -> Backends.select("quantum"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("quantum", "simd", "plain");
    }
}
