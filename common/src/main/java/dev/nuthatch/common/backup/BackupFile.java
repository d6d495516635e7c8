package dev.nuthatch.common.backup;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip with {@link #CONTENTS}, each table in PostgreSQL's COPY form, each repository as a git bundle, and the live blobs. */
public final class BackupFile implements Closeable {
    public static final int FORMAT = 1;
    public static final String CONTENTS = "backup.json";
    public static final String TABLES = "tables/";
    public static final String GIT = "git/";
    public static final String BLOBS = "blobs/";

    /**
     * @param schema the number of the database's last migration
     * @param tables in the order in which to load them
     */
    public record Contents(int format, String schema, List<String> tables, int blobs) {}

    private final ZipFile zip;

    public BackupFile(Path file) throws IOException {
        try {
            this.zip = new ZipFile(file.toFile());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new IOException(file + " is not a whole backup", e);
        }
    }

    public Contents contents() throws IOException {
        try (InputStream json = open(CONTENTS)) {
            Contents contents = Json.read(json.readAllBytes(), Contents.class);
            if (contents != null && contents.format() > FORMAT) {
                throw new IOException("The backup has format " + contents.format() + ". Use a newer Nuthatch");
            }
            if (contents == null
                    || contents.format() != FORMAT
                    || contents.schema() == null
                    || contents.tables() == null
                    || contents.tables().contains(null)) {
                throw new IOException(CONTENTS + " of the backup is damaged");
            }
            return contents;
        } catch (UncheckedIOException | ZipException | EOFException e) {
            throw new IOException(CONTENTS + " of the backup is damaged", e);
        }
    }

    /** What is in one of the three folders. */
    public List<String> names(String folder) {
        return zip.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.startsWith(folder))
                .map(name -> name.substring(folder.length()))
                .toList();
    }

    public InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("The backup has no " + name);
        }
        return zip.getInputStream(entry);
    }

    /** Throws unless it has its hash. */
    public byte[] blob(String hash) {
        try (InputStream stream = open(BLOBS + hash)) {
            byte[] content = stream.readAllBytes();
            if (!Hashes.of(content).equals(hash)) {
                throw new IOException("it does not have its hash");
            }
            return content;
        } catch (IOException e) {
            String message = "Blob " + hash + " of the backup is damaged: " + e.getMessage();
            throw new UncheckedIOException(message, new IOException(message, e));
        }
    }

    /** Reads all of it, and throws at the first damage. */
    public Contents verify() throws IOException {
        Contents contents = contents();
        List<String> blobs = names(BLOBS);
        if (blobs.size() != contents.blobs()) {
            throw new IOException("The backup has " + blobs.size() + " of its " + contents.blobs() + " blobs");
        }
        blobs.forEach(this::blob);
        for (String name : Stream.concat(
                        contents.tables().stream().map(TABLES::concat),
                        names(GIT).stream().map(GIT::concat))
                .toList()) {
            try (CheckedInputStream stream = new CheckedInputStream(open(name), new CRC32())) {
                stream.transferTo(OutputStream.nullOutputStream());
                if (stream.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
                    throw new IOException(name + " of the backup is damaged");
                }
            } catch (ZipException | EOFException e) {
                throw new IOException(name + " of the backup is damaged", e);
            }
        }
        return contents;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
