package dev.nuthatch.registry.npm;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.TaggedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The upstream registry's answers on disk, one file each, within a size. A file's time is when the upstream last confirmed
 * it, and the oldest go first. Safe to share between threads.
 */
final class UpstreamCopies {
    private static final String DRAFT = ".draft-";
    private static final Duration ABANDONED = Duration.ofHours(1);
    private static final int BLOCK = 4096;
    /** One answer may take this share of the size, so that it does not push out all others. */
    private static final int LARGEST_SHARE = 4;

    /** The headers of an answer that are needed again. A missing one is empty. */
    record Head(String etag, String lastModified, boolean gzipped) {}

    /** An open file, which can be read to its end even if it is removed meanwhile. */
    record Copy(Head head, Instant confirmed, InputStream raw) implements Closeable {
        InputStream body() throws IOException {
            return head.gzipped() ? new GZIPInputStream(raw) : raw;
        }

        @Override
        public void close() {
            IOUtils.closeQuietly(raw);
        }
    }

    /** Throws unless a body is whole and of the kind that was asked for. */
    @FunctionalInterface
    interface Check {
        void accept(InputStream body) throws IOException;
    }

    /** A body is too large for the cache, or the disk does not take it. */
    static final class NoRoom extends IOException {
        private static final long serialVersionUID = 1;

        NoRoom(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private record Stored(File file, long confirmed, long bytes) {}

    private final Path folder;
    private final long mostBytes;
    /** At least what the folder holds. It starts at the limit, so that the first new file has the folder measured. */
    private long bytes;

    UpstreamCopies(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
        this.bytes = mostBytes;
    }

    long largest() {
        return mostBytes / LARGEST_SHARE;
    }

    Optional<Copy> find(String key) {
        try {
            return Optional.of(open(folder.resolve(key)));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Stores a body in place of the key's last. Throws if it breaks off or fails the check, and {@link NoRoom} for our own faults. */
    Copy keep(String key, Head head, InputStream raw, Check check) throws IOException {
        Path draft = folder.resolve(DRAFT + UUID.randomUUID());
        try {
            write(draft, head, raw);
            try (Copy written = open(draft)) {
                check.accept(written.body());
            }
            long size = sizeOf(draft.toFile());
            Copy copy = open(draft);
            Files.move(draft, folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
            added(size);
            return copy;
        } finally {
            remove(draft.getFileName().toString());
        }
    }

    private void write(Path draft, Head head, InputStream raw) throws IOException {
        TaggedInputStream body = new TaggedInputStream(raw);
        long size;
        try (FileOutputStream file = FileUtils.openOutputStream(draft.toFile());
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file, 1 << 16))) {
            out.writeUTF(head.etag());
            out.writeUTF(head.lastModified());
            out.writeBoolean(head.gzipped());
            size = IOUtils.copyLarge(body, out, 0, largest() + 1);
            out.flush();
            // After a power cut, the upstream would go on confirming the headers of half a file.
            file.getFD().sync();
        } catch (IOException e) {
            body.throwIfCauseOf(e);
            throw new NoRoom(e.toString(), e);
        }
        if (size > largest()) {
            throw new NoRoom("it has more than a quarter of NUTHATCH_NPM_CACHE_MIB", null);
        }
    }

    void confirm(String key) {
        var unused = folder.resolve(key).toFile().setLastModified(System.currentTimeMillis());
    }

    void remove(String key) {
        var unused = folder.resolve(key).toFile().delete();
    }

    private static Copy open(Path file) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file.toFile()), 1 << 16));
        try {
            return new Copy(
                    new Head(in.readUTF(), in.readUTF(), in.readBoolean()),
                    Instant.ofEpochMilli(file.toFile().lastModified()),
                    in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Makes room for a tenth more, so that the folder is not listed for each new file. */
    private synchronized void added(long size) {
        bytes += size;
        if (bytes <= mostBytes) {
            return;
        }
        long abandoned = System.currentTimeMillis() - ABANDONED.toMillis();
        List<Stored> oldestFirst = Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(file -> new Stored(file, file.lastModified(), sizeOf(file)))
                .filter(one -> !one.file().getName().startsWith(DRAFT) || one.confirmed() < abandoned)
                .sorted(Comparator.comparingLong(Stored::confirmed))
                .toList();
        bytes = oldestFirst.stream().mapToLong(Stored::bytes).sum();
        for (Stored one : oldestFirst) {
            if (bytes > mostBytes - mostBytes / 10 && one.file().delete()) {
                bytes -= one.bytes();
            }
        }
    }

    private static long sizeOf(File file) {
        return (file.length() + BLOCK - 1) / BLOCK * BLOCK;
    }
}
