package io.driftline;

import io.driftline.internal.formats.events.Catalogue;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A list of offsets: NGL's steps.txt, the IGS's soln.snx, GAGE's offsets, or plain dates. A date without a station
 * applies to every series.
 */
public final class Steps {
    private final Catalogue catalogue;

    private Steps(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /**
     * Reads a list, whose format is recognised by its content. Keep it for all stations; threads may share it.
     *
     * @throws FormatException if the content cannot be read
     * @see TimeSeries#withSteps
     */
    public static Steps read(Path file) throws IOException {
        return new Steps(Failures.reading(() -> Catalogue.read(file)));
    }

    Catalogue catalogue() {
        return catalogue;
    }
}
