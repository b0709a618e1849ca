package io.driftline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    /** The first files were done earlier, and each of the others takes a second. */
    private static String shown(int files, int kept, boolean terminal) {
        var text = new StringWriter();
        var clock = new AtomicLong();
        var progress = new Progress(new PrintWriter(text), files, terminal, clock::get);
        for (int i = 0; i < files; i++) {
            clock.addAndGet(i < kept ? 0 : 1_000_000_000L);
            progress.advance(i < kept);
        }
        progress.clear();
        return text.toString();
    }

    @Test
    void aLogGetsFewLines() {
        assertThat(shown(9, 0, false)).isEmpty();
        assertThat(shown(4000, 0, false).lines())
                .hasSize(19)
                .startsWith("driftline: 200 of 4000 files, about 1 h 3 min left");
    }

    @Test
    void aTerminalGetsOneLineThatEndsBlank() {
        String bar = "[###############-----] 75 of 100 files, about 25 s left";
        assertThat(shown(100, 50, true))
                .contains("\r" + bar)
                .doesNotContain("\n")
                .matches("(?s).*\r {50,}\r");
    }
}
