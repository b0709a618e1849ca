package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.DateText;
import io.driftline.internal.formats.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the title of each column in the lines above a table. */
final class Titles {
    private static final int LINES_ABOVE = 4;
    private static final Pattern MARK = Pattern.compile("^\\s*(#+|%+|!|\\*|//|HDR\\b)");
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)\\s*(?:col(?:umn)?\\.?\\s*)?(\\d{1,3})\\s*[-:.=)]?\\s+(\\p{L}.*)");
    private static final String UNIT = "(?i)[(\\[].*|[mc]?m|(milli|centi)?met(er|re)s?";
    private static final String UNIT_OF_TIME =
            "(?i)|-+|[(\\[].*|utc|gmt|(yy|dd|mm\\W).*|d|a|s|days?|y(ea)?rs?|.* since .*";

    /** The row under the titles of the USGS, which gives each column's width and type. */
    private static final String FIELD_TYPE = "(?i)\\d+[sdn]";

    private final Body body;
    private final Dialect dialect;
    private final int width;

    /** Without the columns at the end that are empty throughout. */
    private final int filledWidth;

    Titles(Body body, Dialect dialect) {
        this.body = body;
        this.dialect = dialect;
        width = body.cells().size();
        filledWidth = 1
                + IntStream.range(0, width)
                        .filter(c -> body.cells().get(c).length() > 0)
                        .max()
                        .orElse(0);
    }

    /** From a numbered list; else from the last line that has a cell for each column, and any row of units below it. */
    List<Title> find() {
        List<List<String>> fitting = body.header().reversed().stream()
                .filter(line -> line.text().chars().anyMatch(Character::isLetter))
                .limit(LINES_ABOVE)
                .flatMap(line -> fitted(unmarked(line)).stream())
                .toList();
        List<Title> listed = listed();
        if (fitting.isEmpty() || (!listed.isEmpty() && !namesTime(fitting.getFirst()))) {
            return listed.isEmpty() ? Collections.nCopies(width, Title.NONE) : listed;
        }
        List<String> last = fitting.getFirst();
        if (fitting.size() == 1 || !areUnits(last, fitting.get(1))) {
            return last.stream().map(Title::of).toList();
        }
        return IntStream.range(0, width)
                .mapToObj(c -> withUnit(fitting.get(1).get(c), last.get(c)))
                .toList();
    }

    private static String unmarked(Line line) {
        return MARK.matcher(line.text()).replaceFirst("");
    }

    private static Title withUnit(String title, String unit) {
        String bare = unit.replaceAll("[()\\[\\]]", "");
        if (bare.matches("-*|1")) {
            return Title.of(title);
        }
        return new Title(title + " [" + bare + "]", Title.of(title).name(), Title.unitNamed(bare));
    }

    private static boolean namesTime(List<String> cells) {
        return cells.stream().anyMatch(cell -> Title.of(cell).isTime());
    }

    private boolean areUnits(List<String> lower, List<String> upper) {
        boolean hasLength = lower.stream().anyMatch(cell -> cell.matches(UNIT));
        boolean hasUnitOfTime = IntStream.range(0, width)
                .anyMatch(c -> Title.of(upper.get(c)).isTime() && lower.get(c).matches(UNIT_OF_TIME) && holdsData(c));
        if (upper.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
            return false;
        }
        // Among blanks the upper line may be any sentence, and "yyyy mm dd" below it the titles.
        if (dialect.splitsAtBlanks() && namesTime(lower)) {
            return hasUnitOfTime && Title.of(upper.getFirst()).isTime();
        }
        return hasUnitOfTime
                || (hasLength
                        && (namesTime(upper) || !namesTime(lower))
                        && lower.stream().noneMatch(cell -> Title.of(cell).is("date|time|year|mjd")));
    }

    private String example(int column) {
        return body.cells().get(column).get(0);
    }

    private boolean holdsData(int column) {
        return Cells.isDatum(example(column));
    }

    /** As in "COLUMN 3 sea level (m)". */
    private List<Title> listed() {
        List<Title> titles = new ArrayList<>();
        for (Line line : body.header()) {
            Matcher entry = NUMBERED.matcher(unmarked(line));
            if (entry.matches() && Integer.parseInt(entry.group(1)) == titles.size() + 1) {
                titles.add(Title.of(entry.group(2).strip()));
            }
        }
        return titles.size() == width ? titles : List.of();
    }

    /** The first way of cutting the line that gives each column a title. */
    private Optional<List<String>> fitted(String line) {
        List<String> cells = dialect.cells(line);
        Stream<List<String>> cuts = !dialect.splitsAtBlanks()
                ? Stream.of(cells)
                : Stream.of(
                        line.contains(",") ? new Dialect(',', false).cells(line) : List.<String>of(),
                        joinedToUnits(cells),
                        List.of(line.strip().split("\\h{2,}|\\t", -1)),
                        cells.stream().allMatch(cell -> cell.matches("[(\\[].*")) ? cells : List.<String>of(),
                        timeAndOneValue(cells));
        return cuts.map(this::completed).filter(this::areTitles).findFirst();
    }

    private static List<String> joinedToUnits(List<String> words) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            String before = cells.isEmpty() ? "" : cells.getLast();
            boolean continues = !cells.isEmpty() && (word.matches("[(\\[].*") || before.matches(".*[(\\[][^)\\]]*"));
            cells.add(continues ? cells.removeLast() + " " + word : word);
        }
        return cells;
    }

    /** As in "date sea level (m)", where all the words after those for the time belong to the last column. */
    private List<String> timeAndOneValue(List<String> words) {
        int times = (int) words.stream()
                .takeWhile(word -> Title.of(word).isTime() || Title.of(word).is("doy|hour"))
                .count();
        return times == 0 || times == words.size() || width - times > (hasClock() ? 2 : 1)
                ? List.of()
                : Stream.concat(
                                words.stream().limit(times),
                                Stream.of(String.join(" ", words.subList(times, words.size()))))
                        .toList();
    }

    private int clock() {
        return IntStream.range(1, width)
                .filter(c -> DateText.isClock(example(c)))
                .findFirst()
                .orElse(-1);
    }

    private boolean hasClock() {
        return clock() >= 0;
    }

    /** Adds the titles that are commonly left out: of the time of day, of R's row names, and of empty last columns. */
    private List<String> completed(List<String> cut) {
        List<String> cells = new ArrayList<>(cut);
        while (cells.size() > width && cells.getLast().isEmpty()) {
            cells.removeLast();
        }
        if (cells.size() == filledWidth - 1 && cells.size() > 1) {
            if (dialect.splitsAtBlanks() && hasClock()) {
                cells.add(clock(), "");
            } else if (example(0).equals("1")
                    && body.cells().getFirst().get(body.lines().length - 1).equals("" + body.lines().length)) {
                cells.addFirst("");
            }
        }
        while (cells.size() >= filledWidth && cells.size() < width) {
            cells.add("");
        }
        return cells;
    }

    /** Numbers can be titles too, as of months, beside one that names the time. */
    private boolean areTitles(List<String> cells) {
        return cells.size() == width
                && !cells.stream().allMatch(cell -> cell.matches(FIELD_TYPE))
                && (cells.stream().noneMatch(Cells::isDatum)
                        || Title.of(cells.getFirst()).is("date|time|year|yr|mjd"));
    }
}
