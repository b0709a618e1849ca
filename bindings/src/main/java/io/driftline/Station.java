package io.driftline;

import io.driftline.internal.formats.StationFiles;
import io.driftline.internal.formats.StationReading;
import io.driftline.internal.formats.text.Lines;
import io.driftline.internal.formats.text.ReadFailure;
import io.driftline.internal.series.Series;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The series of one station in a file. */
public final class Station {
    private final String name;
    private final List<TimeSeries> components;
    private final Optional<FormatException> failure;

    private Station(String name, List<Series> series, Optional<FormatException> failure) {
        this.name = name;
        components = series.stream().map(TimeSeries::new).toList();
        this.failure = failure;
    }

    static Station of(StationReading reading) {
        return new Station(reading.name(), reading.series(), reading.failure().map(Station::translated));
    }

    private static FormatException translated(ReadFailure failure) {
        var translated = new FormatException(failure.file(), failure.line(), failure.explanation());
        translated.initCause(failure);
        return translated;
    }

    /**
     * Reads a file, whose format is recognised by its content. Lengths in a stated unit become millimetres.
     *
     * @throws FormatException if the content cannot be read, or is that of several stations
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
        List<Series> series = Failures.reading(() -> StationFiles.read(bytes, name, layout.hints()));
        return new Station(series.getFirst().station(), series, Optional.empty());
    }

    /**
     * Reads every station of a file, in the order of their first rows. One whose rows make no series has a
     * {@link #failure}, and the others stand.
     *
     * @throws FormatException if no station can be read
     */
    public static List<Station> readAll(Path file, TableLayout layout) throws IOException {
        return Inspection.of(file, layout).stations();
    }

    /**
     * As {@link #readAll(Path, TableLayout)}. The stream is left open.
     *
     * @param name stands for the file's name
     */
    public static List<Station> readAll(InputStream bytes, String name, TableLayout layout) throws IOException {
        return Inspection.of(bytes, name, layout).stations();
    }

    /** Why this one of a file's several stations could not be read; empty if it was. */
    public Optional<FormatException> failure() {
        return failure;
    }

    /** As the file states it, or else the file's name without its extension. */
    public String name() {
        return name;
    }

    /**
     * East, north and up, or the one series of a file that has a single column.
     *
     * @throws UncheckedIOException if the station has a {@link #failure}
     */
    public List<TimeSeries> components() {
        if (failure.isPresent()) {
            throw new UncheckedIOException(failure.get().getMessage(), failure.get());
        }
        return components;
    }

    /**
     * One of the {@link #components}, by name.
     *
     * @param name {@code e}, {@code n}, {@code u}, or {@code value} for a single column
     * @throws NoSuchElementException if the file has no such component
     */
    public TimeSeries component(String name) {
        return components().stream()
                .filter(series -> series.component().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name() + " has no component '" + name + "'; it has "
                        + String.join(
                                ", ",
                                components.stream().map(TimeSeries::component).toList())));
    }
}
