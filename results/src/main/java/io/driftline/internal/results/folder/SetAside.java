package io.driftline.internal.results.folder;

import io.driftline.internal.results.OutputNames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The results that runs have displaced, each whole in a folder of its own: the receipt, and the files at the paths that
 * they had. The receipt arrives last, and the originals are removed only after it.
 */
final class SetAside {
    static final String SHELF = ResultFolder.STATE + "aside";

    private static final String RECEIPT = "receipt.jsonl";

    private final Path folder;
    private final Path shelf;

    /** One result, and the folder that holds it. */
    record Stored(Path place, Receipt receipt) {}

    SetAside(Path folder) {
        this.folder = folder;
        shelf = folder.resolve(SHELF);
    }

    /** @param file the receipt as it is stored, which is kept even if it is damaged */
    void keep(String name, Path file) throws IOException {
        // Named by its content, so that a run that was killed here does the same again.
        Receipt receipt = Receipt.read(file);
        var crc = new CRC32();
        for (String stored : new TreeMap<>(receipt.files()).keySet()) {
            crc.update(Checksum.of(folder.resolve(stored)).orElse("").getBytes(StandardCharsets.US_ASCII));
        }
        Path place = shelf.resolve(OutputNames.folded(name))
                .resolve(Checksum.of(file).orElse("") + "-" + Long.toHexString(crc.getValue()));
        for (String stored : receipt.files().keySet()) {
            if (Files.isRegularFile(folder.resolve(stored))) {
                Links.duplicate(folder.resolve(stored), place.resolve(stored));
            }
        }
        Links.duplicate(file, place.resolve(RECEIPT));
    }

    /** Those of one name that are whole. */
    List<Stored> of(String name) throws IOException {
        List<Stored> found = new ArrayList<>();
        for (Path place : children(shelf.resolve(OutputNames.folded(name)))) {
            Receipt receipt = Receipt.read(place.resolve(RECEIPT));
            if (receipt.isIntactIn(place)) {
                found.add(new Stored(place, receipt));
            }
        }
        return found;
    }

    /** Deletes all but those spared by their folded name or their receipt, and returns how many it deleted. */
    int prune(BiPredicate<String, Receipt> spared) throws IOException {
        int deleted = 0;
        for (Path ofName : children(shelf)) {
            for (Path place : children(ofName)) {
                if (!spared.test(String.valueOf(ofName.getFileName()), Receipt.read(place.resolve(RECEIPT)))) {
                    delete(place);
                    deleted++;
                }
            }
            if (children(ofName).isEmpty()) {
                delete(ofName);
            }
        }
        return deleted;
    }

    /** Links are not followed. */
    static void delete(Path place) throws IOException {
        try (Stream<Path> all = Files.walk(place)) {
            for (Path path : all.toList().reversed()) {
                Files.delete(path);
            }
        }
    }

    static List<Path> children(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.sorted().toList();
        }
    }
}
