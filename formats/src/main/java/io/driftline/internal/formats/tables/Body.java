package io.driftline.internal.formats.tables;

import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.SourceFile;
import java.util.BitSet;
import java.util.List;

/**
 * The rows of a table, cut into columns, and what stands above and below them.
 *
 * @param cells those of each column
 * @param lines the line of each row
 * @param afterBreak the rows that follow a comment or repeated titles
 * @param shortRows those that lacked cells at their end, where nothing shows that these are the ones that are absent
 */
record Body(
        SourceFile source,
        List<Line> header,
        List<PackedTexts> cells,
        int[] lines,
        BitSet afterBreak,
        BitSet shortRows,
        List<Line> trailer) {}
