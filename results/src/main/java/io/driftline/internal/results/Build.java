package io.driftline.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Which program this is.
 *
 * @param checksum of all the sources that results depend on; it tells apart two builds of one version
 */
public record Build(String version, String checksum) {
    private static final int DIGITS = 12;

    public static final Build CURRENT = read();

    private static Build read() {
        try (InputStream bytes = Objects.requireNonNull(Build.class.getResourceAsStream("build.txt"), "build.txt")) {
            String[] words = new String(bytes.readAllBytes(), StandardCharsets.US_ASCII).split(" ", -1);
            return new Build(words[0], words[1].substring(0, DIGITS));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
