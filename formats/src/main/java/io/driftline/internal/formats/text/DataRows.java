package io.driftline.internal.formats.text;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The data rows of a file whose fields are split at blanks, and the header above them. */
public final class DataRows {
    private final Lines lines;
    private final List<Line> header;
    private final Set<String> titles;
    private final Set<Integer> widths;
    private final int fewestFields;

    /**
     * Passes over the header.
     *
     * @param isRow finds the first row; later lines are rows unless they are comments or repeat the header
     */
    public DataRows(Lines lines, Predicate<Line> isRow, int fewestFields) throws IOException {
        this.lines = lines;
        this.fewestFields = fewestFields;
        header = lines.head().stream().takeWhile(isRow.negate()).toList();
        titles = header.stream().map(line -> line.rest(0)).collect(Collectors.toSet());
        widths = usualWidths(lines.head().stream().filter(isRow).map(Line::size).toList());
        for (Line line : header) {
            lines.next();
            if (line.isMostlyNumbers() && line.size() >= fewestFields - 2) {
                throw line.error("this looks like a row, but its fields are not those of the others: " + line.quoted());
            }
        }
    }

    private static Set<Integer> usualWidths(List<Integer> widths) {
        Set<Integer> usual = new HashSet<>();
        widths.stream()
                .distinct()
                .max(Comparator.comparingInt(width -> Collections.frequency(widths, width)))
                .ifPresent(usual::add);
        return usual;
    }

    /** Lets rows have these numbers of fields too, as where releases of a file were joined. */
    public DataRows allowing(Integer... otherWidths) {
        widths.addAll(List.of(otherWidths));
        return this;
    }

    /** For a format whose rows end in free text. */
    public DataRows ragged() {
        widths.clear();
        return this;
    }

    public List<Line> header() {
        return header;
    }

    /** The first header line in which the pattern is found. */
    public Optional<Matcher> find(String regex) {
        return Header.find(header, regex);
    }

    /** The position of a column by its title, or else the usual one. */
    public int column(String titleRegex, int usual) {
        return header.isEmpty() || header.getLast().size() < fewestFields
                ? usual
                : header.getLast().indexOf(titleRegex, usual);
    }

    /** Null at the end. */
    @Nullable
    public Line next() throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.isComment() || (!line.isNumber(2) && titles.contains(line.rest(0)))) {
                continue;
            }
            if (line.size() < fewestFields) {
                throw line.error("expected at least " + fewestFields + " fields but found " + line.size());
            }
            // A field that is lost or doubled would shift the meaning of all after it.
            if (!widths.isEmpty() && !widths.contains(line.size())) {
                throw line.error("this row has " + line.size() + " fields, unlike the others");
            }
            lines.checkEnding(line);
            return line;
        }
        return null;
    }
}
