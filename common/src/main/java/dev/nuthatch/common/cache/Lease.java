package dev.nuthatch.common.cache;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Says that a cache folder is in use, so that no {@link Sweep} in any process removes it. Any number may be held at once,
 * and they end with their process. A lease is a shared lock on a file beside the folder, whose time is that of the last use.
 */
public final class Lease implements AutoCloseable {
    static final String SUFFIX = ".use";
    private static final int RETRY_MILLIS = 20;

    /** The system's locks belong to the process, and closing any channel to a file ends them. So each file is opened once. */
    private static final Map<Path, Held> HELD = new HashMap<>();

    private static final class Held {
        final FileChannel channel;
        int leases;

        Held(FileChannel channel) {
            this.channel = channel;
        }
    }

    /** Quick work on a folder that nobody uses. It returns whether it has taken the folder away. */
    @FunctionalInterface
    interface Removal {
        boolean run() throws IOException;
    }

    private final Path file;
    private final Held held;

    private Lease(Path file, Held held) {
        this.file = file;
        this.held = held;
    }

    /** The folder need not exist yet. */
    public static Lease on(Path folder) {
        try {
            while (true) {
                Path file = fileOf(folder);
                synchronized (HELD) {
                    if (HELD.containsKey(file) || lockShared(file)) {
                        Held held = requireNonNull(HELD.get(file));
                        held.leases++;
                        touch(file);
                        return new Lease(file, held);
                    }
                }
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new InterruptedIOException("Interrupted while waiting for " + folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean lockShared(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
        try {
            if (channel.tryLock(0, Long.MAX_VALUE, true) != null && !isDeleted(file, channel)) {
                HELD.put(file, new Held(channel));
            }
            return HELD.containsKey(file);
        } finally {
            if (!HELD.containsKey(file)) {
                channel.close();
            }
        }
    }

    /** Runs the removal unless the folder is in use, which is then noted as its last use. No lease begins meanwhile. */
    static boolean ifUnused(Path folder, Removal removal) throws IOException {
        Path file = fileOf(folder);
        synchronized (HELD) {
            if (!HELD.containsKey(file)) {
                try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
                    if (channel.tryLock() != null && !isDeleted(file, channel)) {
                        boolean removed = removal.run();
                        if (removed) {
                            Files.deleteIfExists(file);
                            channel.write(ByteBuffer.allocate(1));
                        }
                        return removed;
                    }
                }
            }
            touch(file);
            return false;
        }
    }

    /** A process may have opened the file just before it was deleted. The byte that is then written to it says so. */
    private static boolean isDeleted(Path file, FileChannel channel) throws IOException {
        return channel.size() > 0 && file.toFile().length() == 0;
    }

    private static Path fileOf(Path folder) throws IOException {
        Path parent = requireNonNull(folder.toAbsolutePath().normalize().getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return parent.toRealPath().resolve(folder.getFileName() + SUFFIX);
    }

    static void touch(Path file) {
        var unused = file.toFile().setLastModified(System.currentTimeMillis());
    }

    /** The same object for all of this process's leases on the folder. */
    Object monitor() {
        return held;
    }

    /** Call it once. */
    @Override
    public void close() {
        synchronized (HELD) {
            touch(file);
            if (--held.leases == 0) {
                HELD.remove(file);
                try {
                    held.channel.close();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
