package io.driftline.internal.results.schema;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One field of a result.
 *
 * @param unit empty for none; the word "unit" stands for that of the series
 * @param accessor from the object of its group to its value; null if the field does not apply
 */
public record Field(
        String name, FieldType type, String unit, String meaning, Function<Object, @Nullable Object> accessor) {
    public @Nullable Object valueIn(Object parent) {
        return accessor.apply(parent);
    }

    /** Of its value, or of the items of its list. */
    public Optional<FieldType.Group> group() {
        FieldType inner = type instanceof FieldType.ListOf list ? list.item() : type;
        return inner instanceof FieldType.Group group ? Optional.of(group) : Optional.empty();
    }
}
