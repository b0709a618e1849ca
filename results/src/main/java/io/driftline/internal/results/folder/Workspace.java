package io.driftline.internal.results.folder;

import io.driftline.internal.results.FolderRefusal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The right of one run to write in a folder, and its temporary files. The system ends the lock with the process. */
final class Workspace implements Closeable {
    private final FileChannel lock;
    private final Path temporaries;
    private final String prefix;
    private final AtomicLong count = new AtomicLong();

    /** A whole run keeps out all others, and a shard those of its own index. */
    Workspace(Path folder, Shard shard, Consumer<String> notes) throws IOException {
        temporaries = Files.createDirectories(folder.resolve(ResultFolder.STATE + "tmp"));
        // Random, so that runs cannot mix their files even where there are no locks.
        prefix = shard.index() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
        lock = FileChannel.open(
                folder.resolve(ResultFolder.STATE + "lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (!acquire(
                    lock,
                    shard,
                    failure -> notes.accept(folder + " cannot be locked (" + failure.getMessage()
                            + "), so start no other run in it"))) {
                throw new FolderRefusal(folder + " is in use by another run", "wait for it");
            }
            String leftOver = shard.isWhole() ? "*" : shard.index() + "-*";
            try (DirectoryStream<Path> files = Files.newDirectoryStream(temporaries, leftOver)) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
    }

    private static boolean acquire(FileChannel lock, Shard shard, Consumer<IOException> unsupported) {
        try {
            return lock.tryLock(shard.index(), shard.isWhole() ? Integer.MAX_VALUE : 1, false) != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        } catch (IOException failure) {
            // Clusters often mount their file systems without locks.
            unsupported.accept(failure);
            return true;
        }
    }

    Path temporary() {
        return temporaries.resolve(prefix + count.incrementAndGet());
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
