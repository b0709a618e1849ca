package io.driftline.internal.formats;

/** Counts the rows that share an irregularity, for one warning about them all. */
final class Tally {
    private final String what;
    private int count;
    private int firstLine = Integer.MAX_VALUE;

    /** @param what completes "3 rows with …" */
    Tally(String what) {
        this.what = what;
    }

    void add(int line) {
        count++;
        firstLine = Math.min(firstLine, line);
    }

    int count() {
        return count;
    }

    int firstLine() {
        return firstLine;
    }

    void report(Source source) {
        if (count == 1) {
            source.warn("1 row (line " + firstLine + ") with " + what);
        } else if (count > 1) {
            source.warn(count + " rows (from line " + firstLine + ") with " + what);
        }
    }
}
