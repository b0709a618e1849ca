package io.driftline.internal.formats;

import io.driftline.internal.series.Series;
import java.io.IOException;
import java.util.List;

/** One layout of station file. */
interface Format {
    /** For the message that lists what can be read. */
    String name();

    /**
     * Whether the content looks like this format.
     *
     * @param head the first lines; there is at least one
     */
    boolean recognises(List<Line> head);

    /**
     * Reads all components.
     *
     * @param station the name to use if the file states none
     */
    List<Series> read(Lines lines, String station) throws IOException;
}
