package dev.nuthatch.common.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of text that is not Unicode. It gives no answer rather than a doubtful one. */
final class Encodings {
    /** How many times likelier than the next best a multi-byte reading must be. */
    private static final double MARGIN = Math.log(20);

    private static final int SAMPLE_BYTES = 20_000;
    private static final int LONGEST_WORD = 1000;
    /** ASCII letters are kept beside other bytes, as they may be accents' neighbours or the ends of characters. */
    private static final Pattern WORD = Pattern.compile("[0-9@-~\\x80-\\xff]++");

    private Encodings() {}

    static Optional<Charset> detect(byte[] bytes) {
        if (isDamagedUtf8(bytes)) {
            return Optional.empty();
        }
        byte[] sample = nonAsciiWords(bytes);
        List<EastAsian.Reading> readings = new ArrayList<>(EastAsian.readings(bytes));
        readings.sort(Comparator.comparingDouble(EastAsian.Reading::score).reversed());
        Optional<EastAsian.Reading> best = readings.stream().findFirst().filter(EastAsian.Reading::plausible);
        boolean clear =
                readings.size() < 2 || readings.get(0).score() - readings.get(1).score() >= MARGIN;
        if (best.isPresent() && best.get().conclusive()) {
            return best.filter(reading -> clear).map(EastAsian.Reading::charset);
        }
        Optional<Charset> western = Alphabets.western(bytes);
        if (western.isPresent()) {
            return western.filter(charset -> best.isEmpty());
        }
        Optional<Charset> cyrillic = Alphabets.cyrillic(bytes, sample);
        if (cyrillic.isPresent()) {
            return cyrillic;
        }
        return best.filter(reading -> clear && !Alphabets.resemblesAny(sample)).map(EastAsian.Reading::charset);
    }

    /** The encoding that a label stands for. As in browsers, some labels mean the larger set that replaced them. */
    static Optional<Charset> named(String label) {
        String name = switch (label.toLowerCase(Locale.ROOT)) {
            case "gb2312", "gbk" -> "GB18030";
            case "big5" -> "x-windows-950";
            case "shift_jis", "shift-jis", "sjis" -> "windows-31j";
            case "euc-kr" -> "x-windows-949";
            case "iso-8859-1", "latin1" -> "windows-1252";
            default -> label;
        };
        try {
            return Optional.of(Charset.forName(name)).filter(Encodings::extendsAscii);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Java has its own names for the supersets that Windows uses. */
    static String usualName(Charset charset) {
        return switch (charset.name()) {
            case "x-windows-950" -> "Big5";
            case "windows-31j" -> "Shift_JIS";
            case "x-windows-949" -> "EUC-KR";
            case "KOI8-U" -> "KOI8";
            default -> charset.name();
        };
    }

    /** Null if the bytes are not valid in that encoding. */
    static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static boolean extendsAscii(Charset charset) {
        return "@charset".equals(strictly("@charset".getBytes(UTF_8), charset));
    }

    /** UTF-8 with a few bad bytes, as when two files are joined, would be garbled by any other reading. */
    private static boolean isDamagedUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long bad = text.chars().filter(c -> c == 0xfffd).count();
        long good = text.chars().filter(c -> c > 0x7f).count() - bad;
        return good > 2 * bad;
    }

    /** Without the code and English around them, which would drown the evidence. */
    private static byte[] nonAsciiWords(byte[] bytes) {
        StringBuilder sample = new StringBuilder();
        var words = WORD.matcher(new String(bytes, ISO_8859_1));
        while (sample.length() < SAMPLE_BYTES && words.find()) {
            String word = words.group();
            if (word.chars().anyMatch(c -> c > 0x7f)) {
                sample.append(word, 0, Math.min(word.length(), LONGEST_WORD)).append(' ');
            }
        }
        return sample.toString().getBytes(ISO_8859_1);
    }
}
