package io.driftline.internal.formats;

import io.driftline.TableLayout.TimeFormat;
import java.util.List;
import java.util.Optional;

/** What the user says about a table. Whatever is empty is inferred. */
public record Hints(
        Optional<String> time, List<String> values, Optional<TimeFormat> timeFormat, Optional<Boolean> decimalComma) {
    public static final Hints NONE = new Hints(Optional.empty(), List.of(), Optional.empty(), Optional.empty());

    boolean namesColumns() {
        return time.isPresent() || !values.isEmpty();
    }
}
