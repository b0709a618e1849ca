package io.driftline.internal.formats.events;

import io.driftline.internal.formats.text.Line;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.util.List;

/** One layout of a list of steps. */
interface StepFormat {
    /** Judges by the first lines, of which there is at least one. */
    boolean recognises(List<Line> head);

    void read(Lines lines, Catalogue catalogue) throws IOException;
}
