package dev.nuthatch.common.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's file as text with LF line ends and no byte-order mark. This is the one place where input is decoded.
 *
 * @param notice a warning if the encoding had to be guessed
 */
public record DecodedText(
        String text, Charset charset, @Nullable Diagnostic notice) {
    private static final Pattern CHARSET_RULE = Pattern.compile("@charset ['\"]([\\w-]{1,40})['\"]");
    private static final Pattern SHEET = Pattern.compile("css|s[ac]ss|less");
    /** What switches ISO-2022-JP, whose bytes are all ASCII, to Japanese. */
    private static final String JIS_ESCAPE = "\033$B";

    private static final String HINT = "Save the file as UTF-8.";

    /**
     * Throws {@link LibraryException} if the bytes are a Git LFS pointer, or are text in no encoding that can be told
     * with confidence.
     */
    public static DecodedText of(String path, byte[] bytes) {
        if (LfsPointer.matches(bytes)) {
            throw new LibraryException(LfsPointer.error(path));
        }
        Charset unicode = unicodeForm(bytes);
        String text = Encodings.strictly(bytes, unicode);
        if (text != null && text.indexOf('\0') < 0) {
            Optional<DecodedText> japanese =
                    text.contains(JIS_ESCAPE) ? guessed(path, bytes, Charset.forName("ISO-2022-JP")) : Optional.empty();
            return japanese.orElseGet(() -> new DecodedText(tidy(text), unicode, null));
        }
        if (text != null && unicode.equals(UTF_8)) {
            throw new LibraryException(
                    Diagnostic.error("unknown-encoding", "The file holds a NUL character, so it is not text")
                            .at(path, firstBadLine(bytes))
                            .withHint("Remove the character, or save the file as UTF-8."));
        }
        boolean legacy = unicode.equals(UTF_8) && new String(bytes, ISO_8859_1).indexOf('\0') < 0;
        Optional<DecodedText> decoded = legacy
                ? declared(path, bytes).or(() -> Encodings.detect(bytes).flatMap(found -> guessed(path, bytes, found)))
                : Optional.empty();
        return decoded.orElseThrow(() -> new LibraryException(Diagnostic.error(
                        "unknown-encoding", "The file is not UTF-8, and its encoding cannot be told for certain")
                .at(path, firstBadLine(bytes))
                .withHint(HINT)));
    }

    /** A stylesheet's {@code @charset} rule is believed. In the text it is changed to UTF-8, as that is written next. */
    private static Optional<DecodedText> declared(String path, byte[] bytes) {
        Matcher rule = CHARSET_RULE.matcher(new String(bytes, ISO_8859_1));
        if (!SHEET.matcher(TreePaths.extension(path)).matches() || !rule.lookingAt()) {
            return Optional.empty();
        }
        return Encodings.named(rule.group(1))
                .flatMap(charset -> Optional.ofNullable(Encodings.strictly(bytes, charset))
                        .map(text -> new DecodedText(
                                tidy("@charset \"UTF-8\"" + text.substring(rule.end())), charset, null)));
    }

    private static Optional<DecodedText> guessed(String path, byte[] bytes, Charset charset) {
        Diagnostic notice = Diagnostic.warning(
                        "guessed-encoding", "The file is not UTF-8, and was read as " + Encodings.usualName(charset))
                .at(path, firstBadLine(bytes))
                .withHint(HINT);
        return Optional.ofNullable(Encodings.strictly(bytes, charset))
                .map(text -> new DecodedText(tidy(text), charset, notice));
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

    private static int firstBadLine(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return 1
                + (int) text.chars()
                        .takeWhile(c -> c != 0xfffd && c != 0 && c != JIS_ESCAPE.charAt(0))
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String tidy(String text) {
        String bare = text.replaceFirst("^\\x{feff}+", "");
        return bare.indexOf('\r') < 0 ? bare : bare.replaceAll("\r\r\n|\r\n|\r", "\n");
    }
}
