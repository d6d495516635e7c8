package dev.nuthatch.bundle.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.component.BundleFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.SortedMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Packs files as npm does. The same files give the same bytes: no time, owner or order of the machine gets in. */
public final class Tarball {
    /** The date that npm gives every entry. Some tools take zero for a missing one. */
    private static final FileTime MODIFIED = FileTime.from(Instant.parse("1985-10-26T08:15:00Z"));

    private Tarball() {}

    public static byte[] of(SortedMap<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar =
                new TarArchiveOutputStream(new GZIPOutputStream(bytes, 1 << 16), UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            tar.setAddPaxHeadersForNonAsciiNames(true);
            for (var file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(BundleFiles.PACKAGE + "/" + file.getKey());
                entry.setSize(file.getValue().length);
                entry.setLastModifiedTime(MODIFIED);
                entry.setNames("", "");
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
