package dev.nuthatch.common.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's file as text with LF line ends and no byte-order mark. This is the one place where input is decoded.
 *
 * @param notice a warning if the encoding had to be guessed
 */
public record DecodedText(
        String text, Charset charset, @Nullable Diagnostic notice) {
    private static final Charset GB18030 = Charset.forName("GB18030");
    private static final Charset GB2312 = Charset.forName("GB2312");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String HINT = "Save the file as UTF-8.";

    /** Throws {@link LibraryException} if the bytes are text in no encoding that can be told with confidence. */
    public static DecodedText of(String path, byte[] bytes) {
        Charset unicode = unicodeForm(bytes);
        String text = strictly(bytes, unicode);
        if (text != null && text.indexOf('\0') < 0) {
            return new DecodedText(tidy(text), unicode, null);
        }
        if (text == null && unicode.equals(UTF_8)) {
            String chinese = strictly(bytes, GB18030);
            if (chinese != null && readsAsChinese(chinese)) {
                return guessed(path, chinese, GB18030, bytes);
            }
            String western = strictly(bytes, WESTERN);
            if (western != null && readsAsWestern(western)) {
                return guessed(path, western, WESTERN, bytes);
            }
        }
        throw new LibraryException(
                Diagnostic.error("unknown-encoding", "The file is not text in UTF-8, UTF-16, GB18030 or Windows-1252")
                        .at(path, firstBadLine(bytes))
                        .withHint(HINT));
    }

    private static DecodedText guessed(String path, String text, Charset charset, byte[] bytes) {
        return new DecodedText(
                tidy(text),
                charset,
                Diagnostic.warning("guessed-encoding", "The file is not UTF-8, and was read as " + charset)
                        .at(path, firstBadLine(bytes))
                        .withHint(HINT));
    }

    private static Charset unicodeForm(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return start.startsWith("fffe") ? UTF_16LE : UTF_16BE;
        }
        // With no mark, UTF-16 shows in the zero byte of each ASCII character, always on the same side.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 20L <= bytes.length) {
            return UTF_8;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    /** Most byte pairs are valid GB18030, but only real Chinese stays within the everyday GB2312 set. */
    private static boolean readsAsChinese(String text) {
        var everyday = GB2312.newEncoder();
        int[] wide = text.codePoints().filter(c -> c > 0x7f).toArray();
        long known = Arrays.stream(wide)
                .filter(c -> c > 0xffff || c == 0xfeff || everyday.canEncode((char) c))
                .count();
        return known * 10 >= wide.length * 7L && text.indexOf('\0') < 0;
    }

    /** Western text has its accents among ASCII letters; other scripts misread this way come in long runs. */
    private static boolean readsAsWestern(String text) {
        return !Pattern.compile("[^\\x00-\\x7f]{4}|\\x00|[\u00c2\u00c3][\u0080-\u00bf]")
                .matcher(text)
                .find();
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static int firstBadLine(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return 1
                + (int) text.chars()
                        .takeWhile(c -> c != 0xfffd && c != 0)
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String tidy(String text) {
        String bare = text.replaceFirst("^\\x{feff}+", "");
        return bare.indexOf('\r') < 0 ? bare : bare.replaceAll("\r\r\n|\r\n|\r", "\n");
    }
}
