package io.driftline.internal.results.schema;

import java.util.List;
import java.util.NoSuchElementException;

/** What a field holds. Each writer of results has one case for each of these, and none for any field. */
public sealed interface FieldType {
    /** A String, an Integer, a Double that may be NaN, and a Boolean. */
    enum Scalar implements FieldType {
        TEXT,
        COUNT,
        NUMBER,
        FLAG
    }

    /** A List. */
    record ListOf(FieldType item) implements FieldType {}

    /** An object, from which the fields take their values. */
    record Group(List<Field> fields) implements FieldType {
        /**
         * By names joined with dots, through any lists.
         *
         * @throws NoSuchElementException if there is none
         */
        public Field field(String path) {
            String[] names = path.split("\\.", 2);
            Field first = fields.stream()
                    .filter(field -> field.name().equals(names[0]))
                    .findFirst()
                    .orElseThrow(() -> new NoSuchElementException("the schema has no field " + path));
            return names.length == 1 ? first : first.group().orElseThrow().field(names[1]);
        }
    }

    /**
     * A List of noise parameters, whose names depend on the term. JSON puts each beside its siblings under its own name;
     * a table with fixed columns takes them as a list.
     */
    record Parameters(Group item) implements FieldType {}
}
