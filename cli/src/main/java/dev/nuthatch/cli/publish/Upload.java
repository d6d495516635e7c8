package dev.nuthatch.cli.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.source.UploadFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;

/** Writes the archive that a registry takes: see {@link UploadFiles}. */
final class Upload {
    private Upload() {}

    static void write(Path archive, Tree source, BlobStore blobs) throws IOException {
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new GZIPOutputStream(Files.newOutputStream(archive), 1 << 16), UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (var file : source.files().entrySet()) {
                String path = file.getKey().equals(GivenPackage.PATH)
                        ? UploadFiles.PACKAGE
                        : UploadFiles.SOURCE + file.getKey();
                add(tar, new TarArchiveEntry(path), blobs.get(file.getValue()));
            }

            for (var link : source.links().entrySet()) {
                TarArchiveEntry entry =
                        new TarArchiveEntry(UploadFiles.SOURCE + link.getKey(), TarConstants.LF_SYMLINK);
                entry.setLinkName(link.getValue());
                add(tar, entry, new byte[0]);
            }
        }
    }

    private static void add(TarArchiveOutputStream tar, TarArchiveEntry entry, byte[] content) throws IOException {
        entry.setSize(content.length);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }
}
