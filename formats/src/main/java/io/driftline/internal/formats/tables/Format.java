package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A layout of station file whose columns are fixed. */
public interface Format {
    String name();

    /**
     * Whether the content looks like this format.
     *
     * @param head the first lines; there is at least one
     */
    boolean recognises(List<Line> head);

    FileContents read(Lines lines) throws IOException;

    /** Whether most of the first lines that look like data pass the test, so that one bad row hides no format. */
    static boolean mostRows(List<Line> head, Predicate<Line> test) {
        List<Line> rows = head.stream().filter(Line::isMostlyNumbers).limit(25).toList();
        return 2 * rows.stream().filter(test).count() > rows.size();
    }
}
