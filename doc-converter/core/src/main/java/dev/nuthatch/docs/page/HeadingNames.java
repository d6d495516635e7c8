package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import net.gcardone.junidecode.Junidecode;
import org.jsoup.nodes.Element;

/** The anchors that other site generators give a heading, so that links made for those sites reach it here too. */
public final class HeadingNames {
    private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036f\\u0000-\\u001f]");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s~`!@#$%^&*()\\-_+=\\[\\]{}|\\\\;:\"'“”‘’<>,.?/]+");
    private static final Pattern NOT_IN_URLS = Pattern.compile("[^a-z0-9_.~]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^a-z0-9]+");
    private static final Pattern TONE = Pattern.compile("(?<=[a-z])[0-5]");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    /**
     * Those sites use the npm package transliteration, which has Unidecode's table but for a few readings. These are the
     * common characters that differ in its version 1, and the further ones that do in version 2.
     */
    private static final Map<Character, String> FIRST_READINGS =
            Map.of('广', "guang", '么', "me", '宁', "ning", '沈', "shen", '万', "wan", '重', "chong");

    private static final Map<Character, String> LATER_READINGS =
            Map.of('癌', "ai", '触', "chu", '汉', "han", '术', "shu", '叶', "ye", '种', "zhong");

    private HeadingNames() {}

    /** VitePress's anchor, and the transliterated ones of Vant's and of Element's site. Each may be empty. */
    static List<String> of(String heading) {
        String plain = MARKS.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD))
                .replaceAll("");
        String vitePress = hyphenated(plain, PUNCTUATION);
        return List.of(
                !vitePress.isEmpty() && vitePress.charAt(0) >= '0' && vitePress.charAt(0) <= '9'
                        ? "_" + vitePress
                        : vitePress,
                hyphenated(inLatin(heading, LATER_READINGS), NOT_IN_URLS),
                hyphenated(inLatin(heading, Map.of()), NOT_ALPHANUMERIC));
    }

    /** The section that an anchor names if case, punctuation and tones are ignored: {@code #Button-Props}, {@code #shu3xing4}. */
    public static Optional<Page.Section> looselyNamed(List<Page.Section> sections, String anchor) {
        String folded = Names.folded(anchor);
        return named(sections, folded)
                .or(() -> named(
                        sections.stream().filter(HeadingNames::isChinese).toList(),
                        TONE.matcher(folded).replaceAll("")));
    }

    private static boolean isChinese(Page.Section section) {
        return section.heading().codePoints().anyMatch(Character::isIdeographic);
    }

    private static Optional<Page.Section> named(List<Page.Section> sections, String wanted) {
        return sections.stream()
                .filter(section -> section.level() > 0 && !wanted.isEmpty())
                .filter(section -> Names.folded(section.id()).equals(wanted)
                        || of(section.heading()).stream().map(Names::folded).anyMatch(wanted::equals))
                .findFirst();
    }

    /** An empty element to put at the start of a heading, which gives it one more anchor. */
    public static Element marker(String anchor) {
        return new Element("span").id(anchor);
    }

    private static String hyphenated(String text, Pattern separators) {
        return OUTER_HYPHENS
                .matcher(separators.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("-"))
                .replaceAll("");
    }

    /** Each Chinese character is a word of its own. */
    private static String inLatin(String text, Map<Character, String> readings) {
        StringBuilder latin = new StringBuilder();
        boolean afterChinese = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean chinese = Character.isIdeographic(next);
            if ((chinese && !latin.isEmpty()) || (afterChinese && Character.isLetterOrDigit(next))) {
                latin.append(' ');
            }
            if (next < 128) {
                latin.append(next);
            } else if (!Character.isSurrogate(next)) {
                String usual = Junidecode.unidecode(String.valueOf(next));
                latin.append(
                        chinese
                                ? readings.getOrDefault(next, FIRST_READINGS.getOrDefault(next, usual.strip()))
                                : usual);
            }
            afterChinese = chinese;
        }
        return latin.toString();
    }
}
