package dev.nuthatch.registry.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.source.UploadFiles;
import dev.nuthatch.registry.push.Snapshots;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.IOUtils;

/** Reads the archive of {@code nuthatch publish}, which has {@link UploadFiles}. It is read once to check it, and again to store it. */
final class UploadArchive {
    /** Files are stored side by side, since most of the time is spent waiting for the disk to confirm each write. */
    private static final int BATCH_BYTES = 16 << 20;

    /** More than the headers of an entry with the longest path and link. */
    private static final int MOST_HEADER_BYTES = 64 << 10;

    @FunctionalInterface
    private interface Visitor {
        void visit(TarArchiveEntry entry, InputStream content) throws IOException;
    }

    /** {@code hasPackage} is whether a tarball was written out. */
    record Contents(Tree source, boolean hasPackage) {}

    private final Spool archive;
    private final RegistrySettings.Limits limits;

    UploadArchive(Spool archive, RegistrySettings.Limits limits) {
        this.archive = archive;
        this.limits = limits;
    }

    /** Refuses an archive that is damaged or past a limit. Writes its package, if it has one, to {@code tarball}. */
    Contents check(OutputStream tarball) {
        NavigableMap<String, String> files = new TreeMap<>();
        NavigableMap<String, String> links = new TreeMap<>();
        AtomicBoolean hasPackage = new AtomicBoolean();
        try {
            read((entry, content) -> {
                if (entry.getName().equals(UploadFiles.PACKAGE) && !hasPackage.getAndSet(true)) {
                    IOUtils.copyLarge(content, tarball, 0, GivenPackage.MOST_BYTES + 1L);
                } else if (!entry.getName().startsWith(UploadFiles.SOURCE) || entry.isLink()) {
                    throw Problem.badRequest(
                            "The archive may have one " + UploadFiles.PACKAGE + ", and files and symbolic links below "
                                    + UploadFiles.SOURCE + ". It has " + entry.getName());
                } else if (isSource(entry) && entry.isSymbolicLink()) {
                    links.put(pathOf(entry), entry.getLinkName());
                } else if (isSource(entry)) {
                    Snapshots.requireSize(pathOf(entry), entry.getRealSize());
                    files.put(pathOf(entry), Hashes.of(IOUtils.toByteArray(content, entry.getRealSize())));
                }
            });
        } catch (IOException | IllegalArgumentException e) {
            throw Problem.badRequest("The body is not a whole gzipped tar archive: " + e.getMessage());
        }
        for (String path :
                Stream.concat(files.keySet().stream(), links.keySet().stream()).toList()) {
            if (requireNonNullElse(files.ceilingKey(path + "/"), "").startsWith(path + "/")) {
                throw Problem.badRequest("In the archive, " + path + " is both a file and a folder");
            }
        }
        return new Contents(new Tree(files, links), hasPackage.get());
    }

    /** Stores the sources of an archive that has been checked. */
    void storeIn(BlobStore blobs) {
        List<byte[]> batch = new ArrayList<>();
        AtomicLong held = new AtomicLong();
        try {
            read((entry, content) -> {
                if (isSource(entry) && !entry.isSymbolicLink()) {
                    batch.add(IOUtils.toByteArray(content, entry.getRealSize()));
                    if (held.addAndGet(entry.getRealSize()) > BATCH_BYTES) {
                        batch.parallelStream().forEach(blobs::put);
                        batch.clear();
                        held.set(0);
                    }
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.parallelStream().forEach(blobs::put);
    }

    private static boolean isSource(TarArchiveEntry entry) {
        return entry.getName().startsWith(UploadFiles.SOURCE) && SourceTree.isSource(pathOf(entry));
    }

    private static String pathOf(TarArchiveEntry entry) {
        return entry.getName().substring(UploadFiles.SOURCE.length());
    }

    private void read(Visitor visitor) throws IOException {
        String malformed = "The archive has a header that is too long";
        try (InputStream file = archive.read();
                InputStream unzipped = new GZIPInputStream(file, 1 << 16);
                Allowance limited = new Allowance(unzipped, MOST_HEADER_BYTES, malformed);
                TarArchiveInputStream tar = new TarArchiveInputStream(limited, UTF_8.name())) {
            long entries = 0;
            long bytes = 0;
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                bytes += Math.min(Integer.MAX_VALUE, Math.max(entry.getSize(), entry.getRealSize()));
                requireWithinLimits(++entries, bytes);
                limited.allow(entry.getSize() + MOST_HEADER_BYTES, malformed);
                if (!entry.isDirectory()) {
                    visitor.visit(entry, tar);
                }
            }
            // Gzip's checksum comes last.
            IOUtils.consume(limited);
        }
    }

    private void requireWithinLimits(long entries, long bytes) {
        if (entries > limits.files() || bytes > (long) limits.unpackedMib() << 20) {
            throw new Problem(
                    Response.Status.REQUEST_ENTITY_TOO_LARGE,
                    "The upload passes the limit of "
                            + (entries > limits.files()
                                    ? limits.files() + " files (NUTHATCH_LIMITS_FILES)"
                                    : limits.unpackedMib() + " MiB unpacked (NUTHATCH_LIMITS_UNPACKED_MIB)"));
        }
    }
}
