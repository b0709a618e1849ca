package io.driftline.internal.results.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Tells whether a file has changed. Two CRCs give 64 bits, and cost little beside reading the file. */
public final class Checksum {
    private Checksum() {}

    /** Empty if the file cannot be read, or only once, as a pipe. */
    public static Optional<String> of(Path file) {
        if (file.toString().equals("-") || !Files.isRegularFile(file)) {
            return Optional.empty();
        }
        var first = new CRC32();
        var second = new CRC32C();
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream bytes = Files.newInputStream(file)) {
            for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
                first.update(buffer, 0, count);
                second.update(buffer, 0, count);
                size += count;
            }
        } catch (IOException reportedByTheReader) {
            return Optional.empty();
        }
        return Optional.of(size + "-" + HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue()));
    }
}
