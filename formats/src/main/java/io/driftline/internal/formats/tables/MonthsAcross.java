package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.Header;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Dates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each year and a column for each month. */
record MonthsAcross(Columns columns, Column year, List<Column> months) {
    private static final int MONTHS = 12;

    static Optional<MonthsAcross> find(Columns columns, TableHints hints) {
        List<Column> all = columns.all();
        for (int first = 1; first + MONTHS <= all.size() && hints.values().isEmpty(); first++) {
            List<Column> months = all.subList(first, first + MONTHS);
            Optional<Column> year = all.subList(0, first).reversed().stream()
                    .filter(column ->
                            column.isWholeWithin(1, 2500) && (column.title().isTime() || column.least() > 1500))
                    .findFirst();
            if (year.isPresent() && (areTitled(months) || (first == 1 && areAnnounced(columns, year.get())))) {
                return Optional.of(new MonthsAcross(columns, year.get(), months));
            }
        }
        return Optional.empty();
    }

    private static boolean areTitled(List<Column> months) {
        List<String> names =
                months.stream().map(column -> column.title().name()).toList();
        return IntStream.range(0, MONTHS)
                .allMatch(
                        m -> Dates.month(names.get(m)) == m + 1 || names.get(m).matches("(m|month ?)?0?" + (m + 1)));
    }

    /** Untitled columns could be twelve stations, unless the header gives the range of years as NOAA's indices do. */
    private static boolean areAnnounced(Columns columns, Column year) {
        List<Line> header = columns.body().header();
        return columns.all().stream().filter(column -> !column.isEmpty()).count() == MONTHS + 1
                && columns.all().stream().allMatch(Column::isUntitled)
                && year.mostSteps(step -> step == 1)
                && Header.find(header, "^\\W*" + (int) year.least() + "\\W+\\d{4}\\W*$|\\bmonthly\\b")
                        .isPresent();
    }

    /** The same values with a row for each month. Columns before the months stay, since one may name the station. */
    Columns unfolded() {
        Body body = columns.body();
        List<Column> kept = columns.all().stream()
                .filter(column -> column.index() < months.getFirst().index()
                        && (column.equals(year)
                                || !column.isNumeric()
                                || column.title().isStation()))
                .toList();
        List<PackedTexts> cells =
                Stream.generate(PackedTexts::new).limit(kept.size() + 2L).toList();
        var afterBreak = new BitSet();
        body.afterBreak().stream().forEach(row -> afterBreak.set(MONTHS * row));
        int[] lines = new int[MONTHS * columns.rows()];
        for (int i = 0; i < lines.length; i++) {
            lines[i] = body.lines()[i / MONTHS];
            for (int c = 0; c < kept.size(); c++) {
                cells.get(c).add(kept.get(c).cell(i / MONTHS));
            }
            cells.get(kept.size()).add(Integer.toString(i % MONTHS + 1));
            cells.getLast().add(months.get(i % MONTHS).cell(i / MONTHS));
        }
        List<Title> titles = new ArrayList<>(kept.stream()
                .map(column -> column.equals(year) ? Title.of("year") : column.title())
                .toList());
        titles.add(Title.of("month"));
        titles.add(new Title("value", "value", months.getFirst().title().unit()));
        kept.forEach(column -> columns.assign(column, column.equals(year) ? "year" : "label"));
        months.forEach(month -> columns.assign(month, "values of month " + (months.indexOf(month) + 1)));
        if (body.header().size() == 1 && body.header().getFirst().size() == 2) {
            // Those numbers are the range of years.
            body.source().notices().removeIf(notice -> notice.kind() == NoticeKind.NUMBERS_IN_HEADER);
        }
        body.source()
                .notice(
                        NoticeKind.MONTHS_ACROSS,
                        months.getFirst().index() + 1,
                        months.getLast().index() + 1);
        return new Columns(
                new Body(body.source(), body.header(), cells, lines, afterBreak, new BitSet(), body.trailer()),
                titles,
                columns.dialect());
    }
}
