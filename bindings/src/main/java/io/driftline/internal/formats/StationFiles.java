package io.driftline.internal.formats;

import io.driftline.internal.series.Series;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Reads a file of any known format, going by its content. */
public final class StationFiles {
    /** The first that recognises a file reads it, so the least distinctive comes last. */
    private static final List<Format> FORMATS = List.of(new Tenv3Format(), new MomFormat());

    private StationFiles() {}

    public static List<Series> read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder, where a file was expected");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            var lines = new Lines(file.toString(), bytes);
            List<Line> head = lines.head();
            if (head.isEmpty()) {
                throw lines.error(1, "the file is empty");
            }
            for (Format format : FORMATS) {
                if (format.recognises(head)) {
                    return format.read(lines, stem(file));
                }
            }
            Line first =
                    head.stream().filter(line -> !line.isComment()).findFirst().orElse(head.getFirst());
            throw first.error("not a known format ("
                    + FORMATS.stream().map(Format::name).collect(Collectors.joining(", ")) + "): " + first.quoted());
        }
    }

    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
