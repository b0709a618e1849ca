package io.driftline.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** One layout of station file. */
interface Format {
    String name();

    /**
     * Whether the content looks like this format.
     *
     * @param head the first lines; there is at least one
     */
    boolean recognises(List<Line> head);

    Contents read(Lines lines, Hints hints) throws IOException;

    /** Whether it lets the user choose its columns. */
    default boolean isTable() {
        return false;
    }

    /** Whether most of the first lines that look like data pass the test, so that one bad row hides no format. */
    static boolean mostRows(List<Line> head, Predicate<Line> test) {
        List<Line> rows = head.stream().filter(Line::isMostlyNumbers).limit(25).toList();
        return 2 * rows.stream().filter(test).count() > rows.size();
    }
}
