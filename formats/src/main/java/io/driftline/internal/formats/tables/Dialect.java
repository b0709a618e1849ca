package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.notice.Advice;
import io.driftline.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a table separates its cells and writes its numbers. */
record Dialect(char separator, boolean decimalComma) {
    static final char BLANKS = ' ';

    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d.'’\\h]*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?[\\d,'’\\h]*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[-+]?\\d{1,3}(?:([.,'’\\h])\\d{3})+(?:([.,])\\d+)?");

    /** Judges by the last lines of the head, which lie below any header. */
    static Dialect of(List<Line> head, TableHints hints) throws ReadFailure {
        List<Line> rows = head.stream()
                .filter(line -> !line.isComment() && line.text().chars().anyMatch(Character::isDigit))
                .toList();
        List<Line> last = rows.subList(Math.max(0, rows.size() - 25), rows.size());
        for (char separator : new char[] {';', '\t', '|', ',', BLANKS}) {
            var dialect = new Dialect(separator, false);
            if (2 * last.stream().filter(dialect::splitsWell).count() > last.size()
                    || (separator == ';' && dialect.endsWell(last))) {
                return new Dialect(
                        separator,
                        hints.decimalComma().isPresent() ? hints.decimalComma().get() : dialect.hasDecimalCommas(rows));
            }
        }
        return new Dialect(
                Stream.of('\t', ',')
                        .filter(separator -> new Dialect(separator, false).endsWell(last))
                        .findFirst()
                        .orElse(BLANKS),
                hints.decimalComma().orElse(false));
    }

    /** For a short table under a long header. */
    private boolean endsWell(List<Line> lines) {
        return !lines.isEmpty() && splitsWell(lines.getLast());
    }

    /** A cell of several numbers shows that blanks do the splitting, as in "2020-01-01 1,5". */
    private boolean splitsWell(Line line) {
        List<String> cells = cells(line);
        return cells.size() > 1
                && cells.stream()
                        .noneMatch(cell -> cell.matches("[-+.\\d:/eET]+(\\h+[-+.\\deE]+)+")
                                && !DateText.isDate(cell)
                                && !GROUPED.matcher(cell).matches());
    }

    private boolean hasDecimalCommas(List<Line> rows) throws ReadFailure {
        int commas = 0;
        int points = 0;
        Optional<ReadFailure> doubt = Optional.empty();
        for (Line line : rows) {
            for (String cell : cells(line)) {
                boolean comma = WITH_COMMA.matcher(cell).matches();
                if (!PERHAPS_THOUSANDS.matcher(cell).matches()) {
                    commas += comma ? 1 : 0;
                    points += WITH_POINT.matcher(cell).matches() && !DateText.isDate(cell) ? 1 : 0;
                } else if (comma && doubt.isEmpty()) {
                    doubt = Optional.of(line.error("the comma in " + Line.quote(cell)
                                    + " may be a decimal mark or may group thousands")
                            .advising(Advice.STATE_DECIMAL_MARK));
                }
            }
        }
        // Semicolons are what separates cells where commas are taken.
        if (commas + points == 0 && doubt.isPresent() && separator != ';') {
            throw doubt.get();
        }
        return commas > points || (points == 0 && doubt.isPresent());
    }

    /** Without their quotes and outer blanks. Where blanks separate, a time of day stays with its date. */
    List<String> cells(Line line) {
        String text = line.text();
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
        boolean continues = separator == BLANKS
                && !cells.isEmpty()
                && (cell.matches("[(\\[].*[)\\]]") || (cell.indexOf(':') > 0 && DateText.isClock(cell)));
        cells.add(continues ? cells.removeLast() + " " + cell : cell);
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
        return Numbers.parse(plain(cell));
    }
}
