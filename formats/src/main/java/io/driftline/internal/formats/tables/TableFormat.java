package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.grid.FileContents;
import io.driftline.internal.formats.text.Line;
import java.util.List;

/** A kind of table whose columns are inferred, and whose header may say more. */
public interface TableFormat {
    String name();

    /** Judges by the first lines, of which there is at least one. */
    boolean recognises(List<Line> head);

    /** Adds what its producer is known to mean. */
    void complete(Table table, FileContents contents);
}
