package dev.nuthatch.registry.publish;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A temporary file, so that a large body takes no memory while it arrives, and is stored only once it has been checked. */
final class Spool implements Closeable {
    private static final int PIECE = 1 << 16;

    /** On Unix it loses its name at once, so that not even a killed process leaves it behind. */
    private final FileChannel file = FileChannel.open(
            Files.createTempFile("nuthatch-upload", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);

    Spool() throws IOException {}

    OutputStream write() {
        return new BufferedOutputStream(CloseShieldOutputStream.wrap(Channels.newOutputStream(file)), PIECE);
    }

    /** From the start. One reader at a time. */
    InputStream read() throws IOException {
        return new BufferedInputStream(CloseShieldInputStream.wrap(Channels.newInputStream(file.position(0))), PIECE);
    }

    byte[] bytes() {
        try (InputStream in = read()) {
            byte[] bytes = new byte[Math.toIntExact(file.size())];
            // In pieces, since a channel copies each read through a native buffer of its size, and keeps that.
            for (int at = 0; at < bytes.length; at += PIECE) {
                IOUtils.readFully(in, bytes, at, Math.min(PIECE, bytes.length - at));
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
