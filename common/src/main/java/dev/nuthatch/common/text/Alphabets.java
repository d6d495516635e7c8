package dev.nuthatch.common.text;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.SBCSGroupProber;

/** The single-byte encodings. Nearly any bytes are valid in them, so a reading must also look like real words. */
final class Alphabets {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** The accented letters of French, German, Spanish, Portuguese, Italian, Catalan, Dutch and the Nordic languages. */
    private static final List<String> WESTERN_LANGUAGES = List.of(
            "àâçéèêëîïôùûüÿœ", "äöüßé", "áéíóúüñ", "áàâãçéêíóôõúü", "àèéìòù", "àçèéíïòóúü", "éèëïöüó", "åäöé", "åæøé");
    /** Signs that other scripts, Central European letters or UTF-8 were read as Windows-1252. */
    private static final Pattern NOT_WESTERN = Pattern.compile(String.join(
            "|",
            "[^\\x00-\\x7f]{4}",
            "[À-ÿ]{3}",
            "[¡-¿&&[^«»]]{2}|[‚‹•][ª-ÿ]",
            "[ÂÃ][\\xa0-\\xbf]|â€",
            "[¤¦¨¬¯¸ˆ˜ƒ‰†‡]",
            "\\p{L}[¡-¬¯-³µ¶¹-¿×÷&&[^»]]\\p{L}|\\p{L}[¡¿£¥¹¼¾]|[³¹¼¾]\\p{L}|\\p{Ll}{3}³",
            "\\p{Ll}[À-Þ]",
            "õ(?!e)|[ìù]\\p{L}{3}|Ÿ(?=\\p{Ll})"));

    private static final Pattern LETTER_AMONG_ASCII =
            Pattern.compile("[A-Za-z][À-ÿ]|[À-ÿ][A-Za-z]|(?<![À-ÿ])[àèéÀÈÉ](?![À-ÿ])");

    /** KOI8-U is KOI8-R with Ukrainian letters in place of some box drawings. */
    private static final Map<String, String> CYRILLIC =
            Map.of("WINDOWS-1251", "windows-1251", "KOI8-R", "KOI8-U", "IBM866", "IBM866", "ISO-8859-5", "ISO-8859-5");

    private static final Pattern CYRILLIC_LETTER = Pattern.compile("\\p{IsCyrillic}");
    private static final Pattern NOT_CYRILLIC = Pattern.compile("[^\\x00-\\x7f\\p{IsCyrillic}«»„“”‘’–—…№©®°•·€§\\xa0]");
    private static final Pattern CAPITAL_IN_WORD =
            Pattern.compile("[а-я][А-Я]|[а-я][A-Za-z][а-я]|[A-Za-z][а-я][A-Za-z]");
    private static final int FEWEST_CYRILLIC_LETTERS = 20;
    private static final float SURE = 0.75f;
    private static final float POSSIBLE = 0.5f;

    private Alphabets() {}

    /** Windows-1252, if nine in ten of the accented letters belong to one of its languages. */
    static Optional<Charset> western(byte[] bytes) {
        String text = Encodings.strictly(bytes, WESTERN);
        if (text == null || NOT_WESTERN.matcher(text).find()) {
            return Optional.empty();
        }
        int[] letters = text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c >= 'À' && Character.isLetter(c))
                .toArray();
        boolean fits = letters.length == 0
                || (LETTER_AMONG_ASCII.matcher(text).find()
                        && WESTERN_LANGUAGES.stream()
                                .anyMatch(alphabet -> Arrays.stream(letters)
                                                        .filter(c -> alphabet.indexOf(c) < 0)
                                                        .count()
                                                * 10
                                        <= letters.length));
        return fits ? Optional.of(WESTERN) : Optional.empty();
    }

    /** The Cyrillic encoding that juniversalchardet is sure of. */
    static Optional<Charset> cyrillic(byte[] bytes, byte[] sample) {
        CharsetProber prober = probe(sample);
        if (prober.getConfidence() < SURE) {
            return Optional.empty();
        }
        // The Mac's lower-case letters are those of Windows-1251, and the check below refuses its capitals.
        String name = prober.getCharSetName().replace("MACCYRILLIC", "WINDOWS-1251");
        return Optional.ofNullable(CYRILLIC.get(name)).map(Charset::forName).filter(charset -> {
            String text = Encodings.strictly(bytes, charset);
            if (text == null || NOT_CYRILLIC.matcher(text).find()) {
                return false;
            }
            long letters = CYRILLIC_LETTER.matcher(text).results().count();
            long lowerCase = text.chars().filter(c -> c >= 'а' && c <= 'я').count();
            return letters >= FEWEST_CYRILLIC_LETTERS
                    && lowerCase * 2 > letters
                    && CAPITAL_IN_WORD.matcher(text).results().count() * 200 < letters;
        });
    }

    /** Whether the bytes could be Cyrillic, Greek or Hebrew, whose letters are the bytes from 0xC0 up. */
    static boolean resemblesAny(byte[] sample) {
        return IntStream.range(0, sample.length).allMatch(i -> sample[i] >= (byte) 0xc0)
                && probe(sample).getConfidence() >= POSSIBLE;
    }

    private static CharsetProber probe(byte[] sample) {
        CharsetProber prober = new SBCSGroupProber();
        prober.handleData(sample, 0, sample.length);
        return prober;
    }
}
