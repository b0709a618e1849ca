package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.notice.NoticeKind;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a table separates its cells and writes its numbers. */
record Dialect(char separator, boolean decimalComma) {
    static final char BLANKS = ' ';

    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.'’\\h]*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?[\\d,'’\\h]*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}(?:([.,'’\\h])\\d{3})+(?:([.,])\\d+)?");

    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("[-+.\\d:/eET]++(\\h++[-+.\\deE]++)++");

    /** Fixed widths leave no blank before a number or a row of stars that fills its field. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("-?\\d*\\.\\d+(-\\d*\\.\\d+)++|-?[\\d.]+\\*{3,}");

    private static final int LINES_JUDGED = 150;

    /** The first separator that makes rows of about as many lines as any does. The decimal mark comes later. */
    static Dialect of(List<Line> head) {
        List<String> lines = head.stream()
                .map(Line::text)
                .filter(text -> !Cells.isComment(text))
                .toList();
        List<Dialect> dialects = Stream.of(';', '\t', '|', ',', BLANKS)
                .map(separator -> new Dialect(separator, false))
                .toList();
        long[] rows = dialects.stream()
                .mapToLong(dialect -> Cells.scattered(lines.size(), LINES_JUDGED)
                        .filter(i -> dialect.splitsWell(lines.get(i)))
                        .count())
                .toArray();
        long most = Arrays.stream(rows).max().orElseThrow();
        return IntStream.range(0, rows.length)
                .filter(i -> 2 * rows[i] > most)
                .mapToObj(dialects::get)
                .findFirst()
                .orElse(dialects.getLast());
    }

    boolean splitsAtBlanks() {
        return separator == BLANKS;
    }

    /** A cell of several numbers shows that blanks do the splitting, as in "2020-01-01 1,5". */
    private boolean splitsWell(String line) {
        if (!splitsAtBlanks() && line.indexOf(separator) < 0) {
            return false;
        }
        List<String> cells = cells(line);
        return isData(cells)
                && cells.stream()
                        .noneMatch(cell -> cell.indexOf(' ') > 0
                                && SEVERAL_NUMBERS.matcher(cell).matches()
                                && !DateText.isDate(cell)
                                && !GROUPED.matcher(cell).matches());
    }

    /** A time and a value, which may be missing; among blanks, not a sentence that mentions numbers. */
    boolean isData(List<String> cells) {
        int data = 0;
        int missing = 0;
        for (String cell : cells) {
            if (Cells.isDatum(cell)) {
                data++;
            } else if (Cells.isMissing(cell)) {
                missing++;
            }
        }
        boolean enough = data > 1 || (data == 1 && missing > 0 && data + missing == cells.size());
        return enough && (!splitsAtBlanks() || 2 * (data + missing) >= cells.size());
    }

    /** With the decimal mark that the user gives, or else that most cells of the whole table have. */
    Dialect withDecimalMark(Body body, TableHints hints) throws ReadFailure {
        if (hints.decimalComma().isPresent()) {
            return new Dialect(separator, hints.decimalComma().get());
        }
        if (body.cells().stream().noneMatch(column -> column.contains(","))) {
            return this;
        }
        int commas = 0;
        int points = 0;
        Optional<ReadFailure> doubt = Optional.empty();
        String example = "";
        for (int row = 0; row < body.lines().length; row++) {
            for (PackedTexts column : body.cells()) {
                String cell = column.get(row);
                boolean comma = WITH_COMMA.matcher(cell).matches();
                if (!PERHAPS_THOUSANDS.matcher(cell).matches()) {
                    commas += comma ? 1 : 0;
                    points += WITH_POINT.matcher(cell).matches() && !DateText.isDate(cell) ? 1 : 0;
                } else if (comma && doubt.isEmpty()) {
                    example = Line.quote(cell);
                    doubt = Optional.of(body.source()
                            .error(
                                    body.lines()[row],
                                    "the comma in " + Line.quote(cell)
                                            + " may be a decimal mark or may group thousands")
                            .advising(Advice.STATE_DECIMAL_MARK));
                }
            }
        }
        // Semicolons are what separates cells where commas are taken.
        if (commas + points == 0 && doubt.isPresent()) {
            if (separator != ';') {
                throw doubt.get();
            }
            body.source().notice(NoticeKind.DECIMAL_COMMA_ASSUMED, example);
        }
        return new Dialect(separator, commas > points || (points == 0 && doubt.isPresent()));
    }

    /** Without their quotes and outer blanks. */
    List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        var cell = new StringBuilder();
        boolean quoted = false;
        boolean begun = false;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : separator;
            if (c == '"' && quoted && text.startsWith("\"\"", at)) {
                cell.append(text.charAt(at++));
            } else if (c == '"' && (quoted || !begun)) {
                quoted = !quoted;
                begun = true;
            } else if (at == text.length() || (!quoted && (separator == BLANKS ? Line.isBlank(c) : c == separator))) {
                if (begun || separator != BLANKS) {
                    add(cells, cell.toString().strip());
                }
                cell.setLength(0);
                begun = false;
            } else {
                cell.append(Line.isBlank(c) ? ' ' : c);
                begun |= !Line.isBlank(c);
            }
        }
        return cells;
    }

    private void add(List<String> cells, String cell) {
        if (!splitsAtBlanks()) {
            cells.add(cell);
        } else if ((cell.equalsIgnoreCase("AM") || cell.equalsIgnoreCase("PM"))
                && !cells.isEmpty()
                && DateText.isClock(cells.getLast())) {
            cells.add(cells.removeLast() + " " + cell);
        } else if ((cell.endsWith("*") || cell.indexOf('-', 1) > 0)
                && RUN_TOGETHER.matcher(cell).matches()) {
            cells.addAll(List.of(cell.split("(?<=\\d)(?=[-*])", -1)));
        } else {
            cells.add(cell);
        }
    }

    /** The cell with a decimal point and no grouping. What cannot be a number stays none. */
    String plain(String cell) {
        Matcher grouped = GROUPED.matcher(cell);
        String mark = decimalComma ? "," : ".";
        // Among decimal commas a lone 1.234 may be a slip, so there a point groups only before a comma.
        boolean groups = !Objects.equals(grouped.matches() ? grouped.group(1) : mark, mark)
                && (grouped.group(2) == null
                        ? !grouped.group(1).equals(".")
                        : grouped.group(2).equals(mark));
        String bare = groups ? cell.replace(grouped.group(1), "") : cell;
        return !decimalComma
                ? bare
                : PERHAPS_THOUSANDS.matcher(bare).matches() && bare.contains(".") ? bare + "?" : bare.replace(',', '.');
    }

    /** NaN for any other text. */
    double number(String cell) {
        double number = decimalComma ? Double.NaN : Numbers.parse(cell);
        return Double.isNaN(number) ? Numbers.parse(plain(cell)) : number;
    }
}
