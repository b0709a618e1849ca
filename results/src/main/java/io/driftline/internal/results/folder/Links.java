package io.driftline.internal.results.folder;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Second names for files. Ours are only ever replaced, never changed in place, so a link is as good as a copy. */
final class Links {
    private Links() {}

    static void duplicate(Path file, Path target) throws IOException {
        Files.createDirectories(target.resolveSibling(""));
        Files.deleteIfExists(target);
        try {
            Files.createLink(target, file);
        } catch (IOException | UnsupportedOperationException noLinksHere) {
            Files.copy(file, target);
            try (FileChannel copy = FileChannel.open(target, StandardOpenOption.WRITE)) {
                copy.force(false);
            }
        }
    }
}
