package io.driftline.internal.formats.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which cells are empty where blanks separate them, which only their places can show. */
final class Alignment {
    private static final Pattern CELL = Pattern.compile("[^\\s*]+|\\*+");

    /** Stars may fill several fields without a break. */
    private static final Pattern FILLED_CELL = Pattern.compile("[^\\s*]+");

    private Alignment() {}

    /** The cells of a short row under those of a full one; empty if their places leave a doubt. */
    static Optional<List<String>> placed(String row, String fullRow) {
        List<Integer> ends =
                CELL.matcher(fullRow).results().map(MatchResult::end).toList();
        if (!fullRow.contains("  ")) {
            List<String> cells = List.of(row.split(" ", -1));
            return Optional.of(cells).filter(_ -> cells.size() == ends.size() && fullRow.equals(fullRow.strip()));
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(ends.size(), ""));
        for (Matcher cell = FILLED_CELL.matcher(row); cell.find(); ) {
            int column = ends.indexOf(cell.end());
            if (column < 0) {
                return Optional.empty();
            }
            cells.set(column, cell.group());
        }
        return Optional.of(cells);
    }
}
