package io.driftline;

import io.driftline.internal.formats.StationFiles;
import io.driftline.internal.formats.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;

/** The series in one file. */
public final class Station {
    private final List<TimeSeries> components;

    private Station(List<TimeSeries> components) {
        this.components = components;
    }

    /**
     * Reads a file, whose format is recognised by its content. Lengths in a stated unit become millimetres.
     *
     * @throws FormatException if the content cannot be read
     */
    public static Station read(Path file) throws IOException {
        return read(file, TableLayout.standard());
    }

    /** As {@link #read(Path)}. If the layout names a column, the file is taken for a table whatever its format. */
    public static Station read(Path file, TableLayout layout) throws IOException {
        try (InputStream bytes = Lines.open(file)) {
            return read(bytes, file.toString(), layout);
        }
    }

    /**
     * As {@link #read(Path, TableLayout)}. The stream is left open.
     *
     * @param name stands for the file's name
     */
    public static Station read(InputStream bytes, String name, TableLayout layout) throws IOException {
        return new Station(Failures.reading(() -> StationFiles.read(bytes, name, layout.hints())).stream()
                .map(TimeSeries::new)
                .toList());
    }

    /** As the file states it, or else the file's name without its extension. */
    public String name() {
        return components.getFirst().station();
    }

    /** East, north and up, or the one series of a file that has a single column. */
    public List<TimeSeries> components() {
        return components;
    }

    /**
     * One of the {@link #components}, by name.
     *
     * @param name {@code e}, {@code n}, {@code u}, or {@code value} for a single column
     * @throws NoSuchElementException if the file has no such component
     */
    public TimeSeries component(String name) {
        return components.stream()
                .filter(series -> series.component().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name() + " has no component '" + name + "'; it has "
                        + String.join(
                                ", ",
                                components.stream().map(TimeSeries::component).toList())));
    }
}
