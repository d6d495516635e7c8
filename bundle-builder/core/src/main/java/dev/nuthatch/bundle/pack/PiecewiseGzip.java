package dev.nuthatch.bundle.pack;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes one ordinary gzip stream whose pieces are deflated apart. So they use every core, and a piece that the last
 * stream had too is not deflated again. The bytes depend only on the content and the cuts.
 */
final class PiecewiseGzip {
    /** No time, no name, and an unknown system. */
    private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};

    private static final byte[] EMPTY_LAST_BLOCK = {3, 0};
    /** How far back deflate can refer. */
    private static final int WINDOW = 32 * 1024;

    /** From {@code window} to {@code start} is what comes before it, to which it may refer. */
    private static final class Piece {
        private final byte[] content;
        private final int window;
        private final int start;
        private final int end;
        private final int checksum;

        Piece(byte[] content, int start, int end) {
            this.content = content;
            this.window = Math.max(0, start - WINDOW);
            this.start = start;
            this.end = end;
            this.checksum = checksumOf(content, start, end);
        }

        byte[] deflated() {
            Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
            try {
                deflater.setDictionary(content, window, start - window);
                deflater.setInput(content, start, end - start);
                ByteArrayOutputStream deflated = new ByteArrayOutputStream();
                byte[] buffer = new byte[WINDOW];
                int count;
                do {
                    // This flush ends on a whole byte, so the next piece can follow.
                    count = deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH);
                    deflated.write(buffer, 0, count);
                } while (count == buffer.length);
                return deflated.toByteArray();
            } finally {
                deflater.end();
            }
        }

        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Piece other
                    && checksum == other.checksum
                    && end - start == other.end - other.start
                    && Arrays.equals(content, window, end, other.content, other.window, other.end);
        }

        @Override
        public int hashCode() {
            return checksum;
        }
    }

    private volatile Map<Piece, byte[]> last = Map.of();

    /** {@code cuts} rise from 0 to the length of the content, which nobody may change afterwards. */
    byte[] of(byte[] content, List<Integer> cuts) {
        List<Piece> pieces = IntStream.range(1, cuts.size())
                .mapToObj(i -> new Piece(content, cuts.get(i - 1), cuts.get(i)))
                .toList();
        Map<Piece, byte[]> known = last;
        List<byte[]> deflated = pieces.parallelStream()
                .map(piece -> Optional.ofNullable(known.get(piece)).orElseGet(piece::deflated))
                .toList();
        Map<Piece, byte[]> now = new HashMap<>();
        ByteArrayOutputStream gzip = new ByteArrayOutputStream(content.length / 6);
        gzip.writeBytes(HEADER);
        for (int i = 0; i < pieces.size(); i++) {
            now.put(pieces.get(i), deflated.get(i));
            gzip.writeBytes(deflated.get(i));
        }
        last = now;
        gzip.writeBytes(EMPTY_LAST_BLOCK);
        gzip.writeBytes(ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(checksumOf(content, 0, content.length))
                .putInt(content.length)
                .array());
        return gzip.toByteArray();
    }

    private static int checksumOf(byte[] content, int start, int end) {
        CRC32 checksum = new CRC32();
        checksum.update(content, start, end - start);
        return (int) checksum.getValue();
    }
}
