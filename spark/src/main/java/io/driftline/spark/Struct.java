package io.driftline.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A schema together with the way to fill it from a {@code T}, so that the two cannot disagree. */
final class Struct<T> {
    interface Getter<T> {
        @Nullable
        Object get(T item);
    }

    private final List<Getter<T>> getters = new ArrayList<>();
    private StructType type = new StructType();

    Struct<T> field(String name, DataType fieldType, Getter<T> getter) {
        type = type.add(name, fieldType);
        getters.add(getter);
        return this;
    }

    Struct<T> text(String name, Getter<T> getter) {
        return field(name, DataTypes.StringType, getter);
    }

    Struct<T> count(String name, Getter<T> getter) {
        return field(name, DataTypes.IntegerType, getter);
    }

    /** Null unless finite, as in the command's JSON: Spark sorts NaN above every number. */
    Struct<T> number(String name, Getter<T> getter) {
        return field(
                name,
                DataTypes.DoubleType,
                item -> getter.get(item) instanceof Double value && Double.isFinite(value) ? value : null);
    }

    <E> Struct<T> list(String name, Struct<E> element, Function<T, List<E>> elements) {
        return field(
                name,
                DataTypes.createArrayType(element.type()),
                // An array, since the encoder of rows takes no list of Java's.
                item -> elements.apply(item).stream().map(element::row).toArray());
    }

    StructType type() {
        return type;
    }

    List<@Nullable Object> values(T item) {
        List<@Nullable Object> values = new ArrayList<>();
        getters.forEach(getter -> values.add(getter.get(item)));
        return values;
    }

    Row row(T item) {
        return RowFactory.create(values(item).toArray());
    }
}
