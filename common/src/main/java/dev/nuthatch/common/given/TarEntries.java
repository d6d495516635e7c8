package dev.nuthatch.common.given;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * The files of an untrusted tarball, as npm's {@code tar} reads them. Links, folders and devices are passed over.
 *
 * <p>Commons Compress decodes the headers, but its stream is not used, since it would see other files than npm installs:
 * it stops at one empty block, applies a global {@code path} and expands sparse files. A header that npm would skip is
 * refused, because npm then takes that file's content for further entries.
 */
final class TarEntries {
    static final String PACK_AGAIN = "Make the tarball again with npm pack.";

    private static final int BLOCK = TarConstants.DEFAULT_RCDSIZE;
    private static final byte[] EMPTY_BLOCK = new byte[BLOCK];
    /** npm ignores a larger extended header. */
    private static final int MOST_EXTENDED_BYTES = 1 << 20;
    /** Room for a folder and an extended header with each file. */
    private static final int MOST_HEADERS = 4 * GivenPackage.MOST_FILES;

    private static final Pattern PAX_RECORD = Pattern.compile("(?s)(\\d{1,7}) (path|size)=(.*)");
    private static final Pattern LEAVES = Pattern.compile("^[/\\\\]|(^|[/\\\\])\\.\\.([/\\\\]|$)");

    private final InputStream in;
    /** Whether to keep the content at a path. Null in the pass that only checks. */
    private final @Nullable Predicate<String> keep;

    private final List<Map.Entry<String, byte[]>> entries = new ArrayList<>();
    /** What extended headers have said of the next entry. */
    private final Map<String, String> extended = new HashMap<>();

    private long unpackedBytes;

    private TarEntries(InputStream in, @Nullable Predicate<String> keep) {
        this.in = in;
        this.keep = keep;
    }

    /** Each path, with its top folder, and the content. A path may come twice. One that is not wanted is left empty. */
    static List<Map.Entry<String, byte[]>> read(byte[] tarball, Predicate<String> wanted) {
        if (tarball.length > GivenPackage.MOST_BYTES) {
            throw tooLarge("is larger than the limit of " + (GivenPackage.MOST_BYTES >> 20) + " MiB");
        }
        // The first pass only checks, so that a tarball which is refused takes no memory.
        pass(tarball, null);
        return pass(tarball, wanted);
    }

    private static List<Map.Entry<String, byte[]>> pass(byte[] tarball, @Nullable Predicate<String> keep) {
        boolean zipped = GzipCompressorInputStream.matches(tarball, tarball.length);
        if (!zipped && !(tarball.length >= BLOCK && isHeader(Arrays.copyOf(tarball, BLOCK)))) {
            throw new LibraryException(Diagnostic.error(
                            "invalid-package",
                            tarball.length == 0 ? "The tarball is empty" : "The package is not a gzipped tar archive")
                    .withHint(PACK_AGAIN));
        }
        InputStream bytes = new ByteArrayInputStream(tarball);
        try (InputStream in = zipped ? new GZIPInputStream(bytes, 1 << 16) : bytes) {
            TarEntries reader = new TarEntries(in, keep);
            // Without gzip's checksum, only the closing blocks show that nothing is missing.
            if (!reader.readEntries() && !zipped) {
                throw new EOFException();
            }
            reader.count(IOUtils.skip(in, GivenPackage.MOST_UNPACKED_BYTES + 1L - reader.unpackedBytes));
            return reader.entries;
        } catch (EOFException e) {
            throw new LibraryException(Diagnostic.error("invalid-package", "The tarball is cut short")
                    .withHint("Copy or download it again, or make it again with npm pack."));
        } catch (IOException e) {
            throw corrupt(String.valueOf(e.getMessage()));
        }
    }

    /** Returns whether the archive was closed by two empty blocks. */
    private boolean readEntries() throws IOException {
        boolean afterEmpty = false;
        for (int headers = 0; headers < MOST_HEADERS; headers++) {
            byte[] block = in.readNBytes(BLOCK);
            boolean empty = Arrays.equals(block, EMPTY_BLOCK);
            if (block.length == 0 || (empty && afterEmpty)) {
                return empty;
            }
            if (block.length < BLOCK) {
                throw new EOFException();
            }
            afterEmpty = empty;
            if (!empty) {
                readEntry(block);
            }
        }
        throw tooLarge("has more than the limit of " + MOST_HEADERS + " entries");
    }

    private void readEntry(byte[] block) throws IOException {
        if (!isHeader(block)) {
            throw corrupt("a header does not match its checksum");
        }
        TarArchiveEntry header = decode(block);
        char type = (char) header.getLinkFlag();
        if ("xXgLNK".indexOf(type) >= 0) {
            readExtended(header, type);
            return;
        }
        String path = extended.getOrDefault("path", header.getName());
        boolean link = type == TarConstants.LF_LINK || type == TarConstants.LF_SYMLINK;
        boolean plain = type == TarConstants.LF_NORMAL || type == TarConstants.LF_OLDNORM;
        boolean folder = type == TarConstants.LF_DIR || (plain && path.endsWith("/"));
        String size = String.valueOf(header.getSize());
        if (path.isEmpty()
                || link == header.getLinkName().isEmpty()
                || !extended.getOrDefault("size", size).equals(size)) {
            throw corrupt("the header of \"" + path + "\" contradicts itself");
        }
        extended.clear();
        if (folder || !(plain || type == TarConstants.LF_CONTIG)) {
            content(folder ? 0 : header.getSize(), false);
            return;
        }
        if (LEAVES.matcher(path).find()) {
            throw new LibraryException(
                    Diagnostic.error("invalid-package", "The tarball has a path that leaves its folder: " + path)
                            .withHint(PACK_AGAIN));
        }
        if (GivenPackage.isManifest(path) && header.getSize() > GivenPackage.MOST_MANIFEST_BYTES) {
            throw tooLarge("has a package.json that is larger than the limit of "
                    + (GivenPackage.MOST_MANIFEST_BYTES >> 20) + " MiB");
        }
        if (entries.size() == GivenPackage.MOST_FILES) {
            throw tooLarge("has more than the limit of " + GivenPackage.MOST_FILES + " files");
        }
        // A path from an extended header has been counted, so the paths that are kept are limited too.
        entries.add(Map.entry(keep == null ? "" : path, content(header.getSize(), keep != null && keep.test(path))));
    }

    /** A pax header, or a GNU long name. */
    private void readExtended(TarArchiveEntry header, char type) throws IOException {
        if (header.getSize() > MOST_EXTENDED_BYTES
                || header.getName().isEmpty()
                || !header.getLinkName().isEmpty()) {
            throw corrupt("an extended header is malformed or larger than 1 MiB");
        }
        byte[] content = content(header.getSize(), true);
        if (type == 'L' || type == 'N') {
            extended.put("path", new String(content, UTF_8).replaceFirst("(?s)\\x00.*", ""));
        } else if (type != 'K') {
            // Latin-1 keeps a character for each byte, which is what a record's length counts.
            for (String line : new String(content, ISO_8859_1).split("\n", -1)) {
                Matcher record = PAX_RECORD.matcher(line);
                if (!record.matches() || Integer.parseInt(record.group(1)) != line.length() + 1) {
                    continue;
                }
                if (type != 'g') {
                    extended.put(record.group(2), new String(record.group(3).getBytes(ISO_8859_1), UTF_8));
                } else if (record.group(2).equals("size")) {
                    throw corrupt("a global header gives all files one size");
                }
            }
        }
    }

    private byte[] content(long size, boolean keep) throws IOException {
        count(size);
        byte[] content = new byte[keep ? (int) size : 0];
        IOUtils.readFully(in, content);
        IOUtils.skipFully(in, size - content.length + Math.floorMod(-size, BLOCK));
        return content;
    }

    private void count(long bytes) {
        if (bytes > GivenPackage.MOST_UNPACKED_BYTES - unpackedBytes) {
            throw tooLarge("unpacks to more than the limit of " + (GivenPackage.MOST_UNPACKED_BYTES >> 20) + " MiB");
        }
        unpackedBytes += bytes;
    }

    /** npm sums unsigned bytes, and takes no other checksum. */
    private static boolean isHeader(byte[] block) {
        int start = TarConstants.CHKSUM_OFFSET;
        int sum = 0;
        for (int i = 0; i < BLOCK; i++) {
            sum += i >= start && i < start + TarConstants.CHKSUMLEN ? ' ' : Byte.toUnsignedInt(block[i]);
        }
        String stated = new String(block, start, TarConstants.CHKSUMLEN, ISO_8859_1).trim();
        return stated.matches("0*" + Integer.toOctalString(sum));
    }

    private static TarArchiveEntry decode(byte[] block) throws IOException {
        try {
            return new TarArchiveEntry(block, ZipEncodingHelper.getZipEncoding(UTF_8), true);
        } catch (IllegalArgumentException e) {
            throw new IOException("a header cannot be read", e);
        }
    }

    static LibraryException corrupt(String cause) {
        return new LibraryException(Diagnostic.error("invalid-package", "The tarball is corrupt: " + cause)
                .withHint(PACK_AGAIN));
    }

    private static LibraryException tooLarge(String how) {
        return new LibraryException(Diagnostic.error("package-too-large", "The tarball " + how)
                .withHint("Leave out what users do not need, with \"files\" in package.json."));
    }
}
