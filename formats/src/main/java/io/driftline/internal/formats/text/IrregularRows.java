package io.driftline.internal.formats.text;

import io.driftline.internal.notice.NoticeKind;
import java.util.Arrays;
import java.util.stream.Stream;

/** Counts the rows that share an irregularity, for one notice about them all. */
public final class IrregularRows {
    /** If more rows than this are dropped or merged, the reading is probably wrong. */
    private static final double FEW = 0.03;

    private int count;
    private int firstLine = Integer.MAX_VALUE;

    public void add(int line) {
        count++;
        firstLine = Math.min(firstLine, line);
    }

    public int count() {
        return count;
    }

    /** Whether they are at most one, or a few per cent of so many rows. */
    public boolean areFewOf(int rows) {
        return areFew(count, rows);
    }

    public static boolean areFew(int count, int rows) {
        return count <= Math.max(1, FEW * rows);
    }

    public int firstLine() {
        return firstLine;
    }

    /** Gives the notice, if there are rows. Its wording takes them first, and then the further values. */
    public void report(SourceFile source, NoticeKind kind, Object... further) {
        if (count > 0) {
            String rows = count == 1 ? "1 row (line " + firstLine + ")" : count + " rows (from line " + firstLine + ")";
            source.notice(
                    kind, Stream.concat(Stream.of(rows), Arrays.stream(further)).toArray());
        }
    }
}
