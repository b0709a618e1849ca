package io.driftline.internal.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The output folder of one run. Every file that it writes is listed in a {@link Receipt} beforehand, and it replaces
 * or deletes no other. So wherever a run is killed, the next knows what is its own and what is complete. Different
 * inputs may be stored on different threads.
 */
public final class ResultFolder implements Closeable {
    static final String STATE = ".driftline/";
    private static final String FORMAT = STATE + "format";
    private static final String INPUTS = STATE + "inputs/";
    private static final String TABLES = STATE + "tables/";

    private final Path folder;
    private final Shard shard;
    private final Workspace workspace;

    /**
     * Creates the folder if need be, and locks it.
     *
     * @param notes is told what the user should know
     */
    public ResultFolder(Path folder, Shard shard, Consumer<String> notes) throws IOException {
        this.folder = folder;
        this.shard = shard;
        Path format = folder.resolve(FORMAT);
        // Left empty only by a power cut.
        String version = Files.exists(format) ? Files.readString(format, StandardCharsets.ISO_8859_1) : "";
        if (!version.isBlank() && !version.strip().equals(Integer.toString(Receipt.FORMAT))) {
            throw fromLaterRelease(format);
        }
        workspace = new Workspace(folder, shard, notes);
        try {
            if (version.isBlank()) {
                put(FORMAT, out -> out.write(Receipt.FORMAT + "\n"), false);
            }
        } catch (IOException failure) {
            workspace.close();
            throw failure;
        }
    }

    static IOException fromLaterRelease(Path file) {
        return new IOException(file + " is in the format of a later release; use that, or choose another --out");
    }

    Shard shard() {
        return shard;
    }

    public Draft draft() {
        return new Draft(folder, workspace::temporary);
    }

    private static String placeOf(String name) {
        return INPUTS + OutputNames.folded(name) + ".jsonl";
    }

    private String placeOfTables() {
        return TABLES + "run" + shard.suffix() + ".jsonl";
    }

    /** An empty one if there is none. */
    public Receipt receipt(String name) throws IOException {
        return Receipt.read(folder.resolve(placeOf(name)));
    }

    /** Whether each of its files is there, with the size that it was given. */
    public boolean isIntact(Receipt receipt) throws IOException {
        for (Map.Entry<String, Long> written : receipt.files().entrySet()) {
            Path file = folder.resolve(written.getKey());
            if (!Files.isRegularFile(file) || Files.size(file) != written.getValue()) {
                return false;
            }
        }
        return true;
    }

    /** Replaces all that was stored under this name, and returns the receipt with the draft's files. */
    public Receipt store(String name, Receipt receipt, Draft draft) throws IOException {
        return replace(placeOf(name), receipt, draft);
    }

    /** Returns the names of the tables. */
    Set<String> storeTables(Draft draft) throws IOException {
        return replace(placeOfTables(), Receipt.NONE, draft).files().keySet();
    }

    /** Lets a run fail before its work, instead of after it. */
    void checkTables(Collection<String> names) throws IOException {
        checkFree(names, Receipt.read(folder.resolve(placeOfTables())));
    }

    private Receipt replace(String place, Receipt receipt, Draft draft) throws IOException {
        Map<String, Long> files = draft.seal(true);
        Receipt earlier = Receipt.read(folder.resolve(place));
        // First, since a file system may take an old name and a new one that differs in case for the same.
        for (String file : earlier.files().keySet()) {
            if (!files.containsKey(file)) {
                Files.deleteIfExists(folder.resolve(file));
            }
        }
        checkFree(files.keySet(), earlier);
        if (!files.isEmpty()) {
            put(place, Receipt.NONE.withFiles(files)::write, true);
            draft.publish();
        }
        Receipt complete = receipt.withFiles(files);
        // To lose a receipt that claims no file costs one fit, which is less than waiting for the disk each time.
        put(place, complete::write, !files.isEmpty());
        return complete;
    }

    private void checkFree(Collection<String> names, Receipt earlier) throws IOException {
        for (String name : names) {
            Path file = folder.resolve(name);
            if (!earlier.files().containsKey(name) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(file + " is in the way, and is not from an earlier run, so it was left as it is;"
                        + " move it, or choose another --out");
            }
        }
    }

    private void put(String name, Draft.Content content, boolean durable) throws IOException {
        try (Draft draft = draft()) {
            draft.write(name, content);
            draft.seal(durable);
            draft.publish();
        }
    }

    /**
     * After a whole run, deletes the tables of shards, and the files of inputs other than these.
     *
     * @return how many files of other inputs there were
     */
    public int keepOnly(List<String> names) throws IOException {
        if (!shard.isWhole()) {
            return 0;
        }
        prune(TABLES, Set.of(placeOfTables()));
        return prune(INPUTS, names.stream().map(ResultFolder::placeOf).collect(Collectors.toSet()));
    }

    private int prune(String shelf, Set<String> kept) throws IOException {
        int deleted = 0;
        try (DirectoryStream<Path> places = Files.newDirectoryStream(folder.resolve(shelf), "*.jsonl")) {
            for (Path place : places) {
                Set<String> files = kept.contains(shelf + place.getFileName())
                        ? Set.of()
                        : Receipt.read(place).files().keySet();
                for (String file : files) {
                    deleted += Files.deleteIfExists(folder.resolve(file)) ? 1 : 0;
                }
                // A receipt without files shows nowhere, and saves a fit if its input comes back.
                if (!files.isEmpty()) {
                    Files.deleteIfExists(place);
                }
            }
        }
        return deleted;
    }

    @Override
    public void close() throws IOException {
        workspace.close();
    }
}
