package io.driftline.internal.formats;

import io.driftline.internal.formats.tables.TableHints;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** What the readers make of a file. */
public record ReadFile(List<ReadSeries> components) {
    public static ReadFile read(InputStream bytes, String name, TableHints hints) throws IOException {
        return new ReadFile(StationFiles.read(bytes, name, hints).stream()
                .map(ReadSeries::new)
                .toList());
    }

    public static ReadFile read(Path file) throws IOException {
        try (InputStream bytes = Lines.open(file)) {
            return read(bytes, file.toString(), TableHints.NONE);
        }
    }

    public String name() {
        return components.getFirst().station();
    }

    public ReadSeries component(String name) {
        return components.stream()
                .filter(series -> series.data().component().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
