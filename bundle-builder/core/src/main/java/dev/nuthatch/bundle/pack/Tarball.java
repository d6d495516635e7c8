package dev.nuthatch.bundle.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.component.BundleFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/**
 * Packs files as npm does. The same files give the same bytes: no time, owner or order of the machine gets in. Packing a
 * package's next version with the same object is quicker.
 */
public final class Tarball {
    /** The date that npm gives every entry. Some tools take zero for a missing one. */
    private static final FileTime MODIFIED = FileTime.from(Instant.parse("1985-10-26T08:15:00Z"));

    private static final int FILES_IN_PIECE = 24;
    private static final int LARGE = 96 * 1024;
    private static final int RECORD = 512;

    private final PiecewiseGzip gzip = new PiecewiseGzip();

    public byte[] of(SortedMap<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(files.values().stream()
                .mapToInt(content -> content.length + 2 * RECORD)
                .sum());
        List<Integer> cuts = new ArrayList<>(List.of(0));
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, RECORD, UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            tar.setAddPaxHeadersForNonAsciiNames(true);
            for (var file : files.entrySet()) {
                // A cut follows from its file alone, so that a change elsewhere moves none.
                int start = bytes.size();
                if (start > 0
                        && (file.getValue().length > LARGE || file.getKey().hashCode() % FILES_IN_PIECE == 0)) {
                    cuts.add(start);
                }
                for (int offset = LARGE; offset < file.getValue().length; offset += LARGE) {
                    cuts.add(start + offset);
                }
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
        cuts.add(bytes.size());
        return gzip.of(bytes.toByteArray(), cuts);
    }
}
