package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import net.gcardone.junidecode.Junidecode;
import org.jsoup.nodes.Element;

/** The anchors that other site generators give a heading, so that links made for those sites reach it here too. */
public final class HeadingNames {
    private static final Pattern MARKS = Pattern.compile("[\\u0300-\\u036f\\u0000-\\u001f]");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s~`!@#$%^&*()\\-_+=\\[\\]{}|\\\\;:\"'“”‘’<>,.?/]+");
    private static final Pattern NOT_IN_URLS = Pattern.compile("[^a-z0-9_.~]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");

    private HeadingNames() {}

    /** VitePress's anchor, and the transliterated one of Vant's and Element's sites. Either may be empty. */
    static List<String> of(String heading) {
        String plain = MARKS.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKD))
                .replaceAll("");
        String vitePress = hyphenated(plain, PUNCTUATION);
        return List.of(
                !vitePress.isEmpty() && vitePress.charAt(0) >= '0' && vitePress.charAt(0) <= '9'
                        ? "_" + vitePress
                        : vitePress,
                hyphenated(inLatin(heading), NOT_IN_URLS));
    }

    /** The section that an anchor names if case and punctuation are ignored, as in {@code #Button-Props}. */
    public static Optional<Page.Section> looselyNamed(List<Page.Section> sections, String anchor) {
        String wanted = Names.folded(anchor);
        return sections.stream()
                .filter(section -> section.level() > 0 && !wanted.isEmpty())
                .filter(section -> Names.folded(section.id()).equals(wanted)
                        || Names.folded(inLatin(section.heading())).equals(wanted))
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
    private static String inLatin(String text) {
        StringBuilder latin = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (point < 128) {
                latin.append((char) point);
            } else if (Character.isBmpCodePoint(point)) {
                latin.append(Character.isIdeographic(point) ? " " : "")
                        .append(Junidecode.unidecode(Character.toString(point)));
            }
        });
        return latin.toString();
    }
}
