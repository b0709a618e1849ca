package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.text.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns of a table hold what, from the user's word, their titles and their first cells. */
final class Columns {
    private final List<Title> titles;
    private final List<List<String>> sample;
    private final Dialect dialect;
    private final Line where;

    /** @param where the line that errors name */
    Columns(List<Title> titles, List<List<String>> sample, Dialect dialect, Line where) {
        this.titles = titles;
        this.sample = sample;
        this.dialect = dialect;
        this.where = where;
    }

    Title title(int column) {
        return titles.get(column);
    }

    /** A cell that is typical of the column. */
    String example(int column) {
        List<String> filled = filled(column).sorted().toList();
        return filled.isEmpty() ? "" : filled.get(filled.size() / 2);
    }

    private Stream<String> filled(int column) {
        return sample.stream().map(row -> row.get(column)).filter(cell -> !Line.isMissing(cell));
    }

    boolean mostly(int column, Predicate<String> test) {
        return 2 * filled(column).filter(test).count() > filled(column).count();
    }

    private boolean isNumeric(int column) {
        return mostly(column, cell -> !Double.isNaN(dialect.number(cell)));
    }

    int size() {
        return titles.size();
    }

    private IntStream all() {
        return IntStream.range(0, titles.size());
    }

    /** The first whose name matches; else −1. */
    int named(String regex) {
        return all().filter(c -> title(c).is(regex)).findFirst().orElse(-1);
    }

    OptionalInt station() {
        return all().filter(c -> title(c).isStation()).findFirst();
    }

    private int chosen(String role, String wanted) throws ReadFailure {
        int[] found = all().filter(c -> title(c).text().equalsIgnoreCase(wanted.strip()))
                .toArray();
        found = found.length > 0
                ? found
                : all().filter(c -> !title(c).name().isEmpty()
                                && title(c).name().equals(Title.of(wanted).name()))
                        .toArray();
        if (found.length == 1) {
            return found[0];
        }
        double number = Numbers.parse(wanted.strip());
        if (number == (int) number && number >= 1 && number <= titles.size()) {
            return (int) number - 1;
        }
        throw where.error(role + " " + Line.quote(wanted) + (found.length > 1 ? " fits several" : " is none")
                + " of the columns: " + listed(all()));
    }

    private String listed(IntStream columns) {
        return columns.limit(20)
                .mapToObj(c -> (c + 1) + (title(c).text().isEmpty() ? "" : " " + Line.quote(title(c).text())))
                .collect(Collectors.joining(", "));
    }

    /** A column of dates; else one whose title says so, MJDs before years; else the first. */
    int time(TableHints hints) throws ReadFailure {
        if (hints.time().isPresent()) {
            return chosen("the time column", hints.time().get());
        }
        IntStream dated = all().filter(c -> !isNumeric(c) && mostly(c, DateText::isDate));
        IntStream titled = IntStream.concat(
                all().filter(c -> title(c).is(".*mjd.*")),
                all().filter(c -> title(c).isTime() && !title(c).is("day|month")));
        IntStream untitled = all().limit(1)
                .filter(c -> title(c).text().isEmpty() || mostly(c, cell -> TimeColumn.isYear(dialect.number(cell))));
        return IntStream.concat(dated, IntStream.concat(titled, untitled).filter(this::isNumeric))
                .findFirst()
                .orElseThrow(() -> where.error("no column is plainly the time: " + listed(all()))
                        .advising(Advice.NAME_TIME_COLUMN));
    }

    /** One column, or east, north and perhaps up. */
    int[] values(TableHints hints, Set<Integer> ofTime) throws ReadFailure {
        int[] values = new int[hints.values().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = chosen("the value column", hints.values().get(i));
        }
        if (values.length > 0) {
            return values;
        }
        boolean titled = titles.stream().anyMatch(title -> !title.text().isEmpty());
        int[] measured = all().filter(c -> !ofTime.contains(c) && isNumeric(c) && !title(c).isBookkeeping())
                // Data frames write their row numbers first, with no title.
                .filter(c -> !(titled && c == 0 && title(c).text().isEmpty()))
                .toArray();
        int[] directed = Arrays.stream(measured)
                .filter(c -> title(c).direction() >= 0)
                .boxed()
                .sorted(Comparator.comparingInt(c -> title(c).direction()))
                .mapToInt(c -> c)
                .toArray();
        if (directed.length > 1
                && IntStream.range(0, directed.length)
                        .allMatch(i -> title(directed[i]).direction() == i)) {
            return directed;
        }
        if (measured.length != 1) {
            throw where.error((measured.length == 0
                                    ? "no column is plainly the values"
                                    : "several columns could be the values")
                            + ": "
                            + listed(measured.length == 0 ? all() : Arrays.stream(measured)))
                    .advising(Advice.NAME_VALUE_COLUMNS);
        }
        return measured;
    }

    /** The formal errors of each of the values, if their titles leave no doubt; else none. */
    int[] sigmas(int[] values) {
        int[] sigmas = all().filter(c -> title(c).isSigma() && isNumeric(c)).toArray();
        boolean alone = sigmas.length == 1
                && all().filter(c -> isNumeric(c) && !title(c).isBookkeeping()).count() == 1;
        int[] matched = Arrays.stream(values)
                .flatMap(value -> Arrays.stream(sigmas)
                        .filter(c -> title(c).unit().isEmpty()
                                || title(c).unit().equals(title(value).unit()))
                        .filter(c -> alone
                                || (title(c).direction() >= 0
                                        && title(c).direction() == title(value).direction()))
                        .limit(1))
                .toArray();
        return matched.length == values.length ? matched : new int[0];
    }
}
