package dev.nuthatch.registry.publish;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file, so that a large body takes no memory while it arrives, and is stored only once it has been checked. */
final class Spool implements Closeable {
    private final Path file = Files.createTempFile("nuthatch-upload", null);

    Spool() throws IOException {}

    OutputStream write() throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    }

    InputStream read() throws IOException {
        return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    }

    byte[] bytes() {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
