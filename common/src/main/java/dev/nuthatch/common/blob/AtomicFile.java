package dev.nuthatch.common.blob;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader sees all of it or none. */
public final class AtomicFile {
    private AtomicFile() {}

    /** With {@code durable}, the file is on the disk when this returns. */
    public static void write(Path file, byte[] content, boolean durable) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        Path draft = folder.resolve(
                ".draft-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            createFolder(folder);
            try {
                Files.write(draft, content);
                if (durable) {
                    sync(draft);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Files.deleteIfExists(draft);
                throw e;
            }
            if (durable) {
                sync(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write " + file + ": " + e, e);
        }
    }

    /** Asking first spares the exception by which the JDK learns that a folder exists. */
    public static void createFolder(Path folder) throws IOException {
        if (!folder.toFile().isDirectory()) {
            Files.createDirectories(folder);
        }
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }
}
