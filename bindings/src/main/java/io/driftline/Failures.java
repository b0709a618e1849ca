package io.driftline;

import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.FitFailure;
import java.io.IOException;
import java.util.function.Supplier;

/** Turns the failures of the inner modules into the public ones, which keep them as their cause. */
final class Failures {
    interface Reading<T> {
        T read() throws IOException;
    }

    private Failures() {}

    static <T> T fitting(Supplier<T> work) {
        try {
            return work.get();
        } catch (FitFailure failure) {
            var translated = new FitException(String.valueOf(failure.getMessage()));
            translated.initCause(failure);
            throw translated;
        }
    }

    static <T> T reading(Reading<T> work) throws IOException {
        try {
            return work.read();
        } catch (ReadFailure failure) {
            var translated = new FormatException(failure.file(), failure.line(), failure.explanation());
            translated.initCause(failure);
            throw translated;
        }
    }
}
