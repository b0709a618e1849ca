package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.formats.text.SourceFile;
import io.driftline.internal.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a table, and the role that each has been given so far. */
final class Columns {
    private final Body body;
    private final Dialect dialect;
    private final List<Column> all;
    private final Map<Column, String> roles = new HashMap<>();

    Columns(Body body, List<Title> titles, Dialect dialect) {
        this.body = body;
        this.dialect = dialect;
        all = IntStream.range(0, titles.size())
                .mapToObj(c -> new Column(c, titles.get(c), body.cells().get(c), dialect))
                .toList();
    }

    Body body() {
        return body;
    }

    Dialect dialect() {
        return dialect;
    }

    SourceFile source() {
        return body.source();
    }

    int rows() {
        return body.lines().length;
    }

    List<Column> all() {
        return all;
    }

    Optional<Column> at(int index) {
        return index >= 0 && index < all.size() ? Optional.of(all.get(index)) : Optional.empty();
    }

    /** Those without a role. */
    Stream<Column> free() {
        return all.stream().filter(column -> !roles.containsKey(column));
    }

    /** The first whose name matches. */
    Optional<Column> named(String regex) {
        return all.stream().filter(column -> column.title().is(regex)).findFirst();
    }

    void assign(Column column, String role) {
        roles.put(column, role);
    }

    List<ColumnRole> roles() {
        return all.stream()
                .map(column ->
                        new ColumnRole(column.index() + 1, column.title().text(), roles.getOrDefault(column, "unused")))
                .toList();
    }

    ReadFailure error(int row, String cause) {
        return source().error(body.lines()[row], cause);
    }

    /** The one that the user means by a title or a number. */
    Column chosen(String role, String wanted) throws ReadFailure {
        List<Column> found = all.stream()
                .filter(column -> column.title().text().equalsIgnoreCase(wanted.strip()))
                .toList();
        String name = Title.of(wanted).name();
        if (found.isEmpty() && !name.isEmpty()) {
            found = all.stream()
                    .filter(column -> column.title().name().equals(name))
                    .toList();
        }
        double number = Numbers.parse(wanted.strip());
        if (number == (int) number && number >= 1 && number <= all.size()) {
            return all.get((int) number - 1);
        }
        if (found.size() == 1) {
            return found.getFirst();
        }
        throw error(
                0,
                role + " " + Line.quote(wanted) + (found.size() > 1 ? " fits several" : " is none")
                        + " of the columns: " + Column.listed(all));
    }
}
