package io.driftline.spark;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** The path and type of every field of a result's row. It also runs against the jars of a release. */
public final class ColumnList {
    private ColumnList() {}

    public static void main(String[] arguments) throws IOException {
        try (SparkSession spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .getOrCreate()) {
            lines(spark).forEach(IO::println);
        }
    }

    static List<String> lines(SparkSession spark) {
        return leaves(
                        "",
                        SparkFits.ofFiles(spark.emptyDataset(Encoders.STRING()), SparkFits.fitter("gmwmx", "white"))
                                .schema())
                .toList();
    }

    private static Stream<String> leaves(String path, DataType type) {
        return switch (type) {
            case StructType struct ->
                Arrays.stream(struct.fields()).flatMap(field -> leaves(path + "." + field.name(), field.dataType()));
            case ArrayType array -> leaves(path + "[]", array.elementType());
            default -> Stream.of(path + " " + type.simpleString());
        };
    }
}
