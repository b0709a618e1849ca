package io.driftline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {
    @ParameterizedTest
    @MethodSource("io.driftline.compatibility.Release#all")
    void everyReleasedOptionTakesItsValuesAsItDid(Release release) throws IOException {
        assertThat(release.lines("options.txt")).isNotEmpty().isSubsetOf(OptionList.lines());
    }
}
