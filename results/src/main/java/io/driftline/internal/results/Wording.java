package io.driftline.internal.results;

import io.driftline.FitException;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.Advised;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;

/** How a front end words what it is told. The default is the library's, which names no setting. */
public interface Wording {
    Wording PLAIN = new Wording() {};

    /** What follows an advice that a setting carries out: on the command line, its flag. */
    default String setting(String key, String choices) {
        return "";
    }

    default String outOfMemory() {
        return "out of memory";
    }

    /** For a text that ends in its advice, if it has one. */
    default String advised(String text, Optional<Advice> advice) {
        return text
                + advice.filter(given -> !given.setting().isEmpty())
                        .map(given -> setting(given.setting(), given.choices()))
                        .orElse("");
    }

    /** One sentence, without a stack trace. */
    default String cause(Throwable failure) {
        return switch (failure) {
            case NoSuchFileException missing -> missing.getFile() + ": no such file or folder";
            case FileAlreadyExistsException existing -> existing.getFile() + ": exists already, and was left as it is";
            case AccessDeniedException denied -> denied.getFile() + ": permission denied";
            case UncheckedIOException wrapper when wrapper.getCause() != null -> cause(wrapper.getCause());
            case OutOfMemoryError _ -> outOfMemory();
            case FolderRefusal refusal -> refusal.getMessage() + setting("out", "");
            case IOException _,
                    FitException _,
                    IllegalArgumentException _,
                    IllegalStateException _,
                    NoSuchElementException _ ->
                advised(
                        String.valueOf(failure.getMessage()),
                        failure.getCause() instanceof Advised inner ? inner.advice() : Optional.empty());
            default -> "internal error, please report it: " + failure;
        };
    }

    /** As settings and results spell it. */
    static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
