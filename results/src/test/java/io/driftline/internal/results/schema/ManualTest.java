package io.driftline.internal.results.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.results.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's tables are made from the code. {@code -Ddriftline.rewrite=true} writes them anew. */
class ManualTest {
    private static final Path DOCS = Path.of(System.getProperty("driftline.root"), "docs");

    /** @param titles the table's first line, by which it is found */
    private static void assertTable(String page, String titles, Stream<String> rows) throws IOException {
        String text = Files.readString(DOCS.resolve(page));
        Matcher table =
                Pattern.compile(Pattern.quote(titles) + "\n.*\n((?:\\|.*\n)*)").matcher(text);
        assertThat(table.find()).as(titles).isTrue();
        String expected = rows.map(row -> "| " + row + " |\n").collect(Collectors.joining());
        if (Boolean.getBoolean("driftline.rewrite")) {
            Files.writeString(
                    DOCS.resolve(page), text.substring(0, table.start(1)) + expected + text.substring(table.end(1)));
        } else {
            assertThat(table.group(1))
                    .as("%s; -Ddriftline.rewrite=true updates it", page)
                    .isEqualTo(expected);
        }
    }

    private static String typeName(FieldType type) {
        return switch (type) {
            case FieldType.Scalar scalar -> Wording.name(scalar);
            case FieldType.ListOf list -> "list of " + typeName(list.item()) + "s";
            case FieldType.Group group ->
                group.fields().stream().anyMatch(ManualTest::isOfEstimate) ? "estimate" : "object";
            case FieldType.Parameters _ -> "numbers";
        };
    }

    private static boolean isOfEstimate(Field field) {
        return ResultParts.ESTIMATE.group().fields().stream()
                .anyMatch(part ->
                        part.meaning().equals(field.meaning()) && part.name().equals(field.name()));
    }

    private static Stream<String> rows(String parent, FieldType.Group group, Predicate<Field> shown) {
        return group.fields().stream()
                .filter(shown)
                .flatMap(field -> Stream.concat(
                        Stream.of(String.join(
                                " | ",
                                "`" + parent + field.name() + "`",
                                typeName(field.type()),
                                field.unit(),
                                field.meaning())),
                        field.group().stream().flatMap(inner -> rows(parent + field.name() + ".", inner, shown))));
    }

    @Test
    void theFieldsAreThoseOfTheSchema() throws IOException {
        assertTable(
                "results.md",
                "| Field | Type | Unit | Meaning |",
                rows("", ResultSchema.RESULT, field -> !isOfEstimate(field)));
        assertTable(
                "results.md",
                "| Field of an estimate | Meaning |",
                ResultParts.ESTIMATE.group().fields().stream()
                        .map(field -> "`" + field.name() + "` | " + field.meaning()));
    }

    @Test
    void theFieldsOfAHindcastAreThoseOfItsSchema() throws IOException {
        assertTable(
                "command-line.md",
                "| Field of a hindcast | Type | Unit | Meaning |",
                rows("", HindcastSchema.RESULT, _ -> true));
    }

    @Test
    void theColumnsAreThoseOfTheSummary() throws IOException {
        assertTable(
                "results.md",
                "| Column | Content |",
                ResultSchema.SUMMARY.stream().map(column -> "`" + column.name() + "` | " + column.meaning()));
    }

    @Test
    void theNoticesAreThoseOfTheLibrary() throws IOException {
        assertTable(
                "notices.md",
                "| Code | Severity | Text |",
                Stream.of(NoticeKind.values())
                        .sorted(Comparator.comparing(NoticeKind::severity).reversed())
                        .map(kind -> "`" + kind.code() + "` | " + Wording.name(kind.severity()) + " | "
                                + kind.wording().replace('{', '*').replace('}', '*')));
    }
}
