package dev.nuthatch.common.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps other threads and processes out of a cache folder while it is in use. */
public final class FolderLock {
    static final String SUFFIX = ".lock";

    private FolderLock() {}

    /** Work that reads or writes the folder. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    /** Creates the folder, waits until it is free, and runs the work. It has a {@link Lease} meanwhile. */
    public static <T> T holding(Path folder, Work<T> work) {
        Path lockFile = folder.toAbsolutePath().normalize().resolveSibling(folder.getFileName() + SUFFIX);
        try (Lease lease = Lease.on(folder)) {
            // The system's file locks belong to the process, so threads need a lock of their own.
            synchronized (lease.monitor()) {
                Files.createDirectories(folder);
                try (FileChannel channel =
                        FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    return work.run();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
