package dev.nuthatch.impact.judge;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Span;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** What a name has become: as the library states it, or as seems likely. */
final class NewNames {
    /** A note that says more than the new name may ask for more than a rename. */
    private static final Pattern STATED = Pattern.compile(
            "(?i)(?:.*?[.。]\\s*|.*?(?:deprecated|removed|废弃)[^,，]*[,;，]\\s*)??(?:please\\s+)?(?:use|(?:it\\s+|has\\s+|been\\s+|is\\s+|was\\s+)*(?:renamed\\s+to|replaced\\s+(?:by|with))|请?使用|请?改用)"
                    + "\\s*(?:the\\s+)?(?:\\{@link\\s+|[`'\"])?[@#:]?([a-z_$][\\w$:-]*)(?:\\(\\))?[`'\"}]?"
                    + "\\s*(?:prop|property|attribute|event|slot|method|component|属性|事件|插槽)?\\s*(?:instead|代替|替代)?[.!。]?");

    private NewNames() {}

    /** The one of {@code names} that a deprecation such as "Use tone instead" names, in any spelling. */
    static Optional<String> stated(String deprecation, Collection<String> names) {
        Matcher note = STATED.matcher(deprecation.strip());
        if (deprecation.length() > 300 || !note.matches()) {
            return Optional.empty();
        }
        String name = note.group(1);
        return names.contains(name)
                ? Optional.of(name)
                : names.stream().filter(one -> one.equals(Names.kebab(name))).findFirst();
    }

    /** The shortest that has all its words, as {@code showFailToast} has those of {@code Toast.fail}; else one that is spelt almost alike. */
    static Optional<String> likely(String name, Collection<String> candidates) {
        Set<String> words = wordsOf(name);
        String folded = Names.folded(name);
        LevenshteinDistance distance = new LevenshteinDistance(folded.length() / 4);
        return candidates.stream()
                .filter(candidate -> wordsOf(candidate).containsAll(words))
                .min(Comparator.comparing(String::length))
                .or(() -> candidates.stream()
                        .filter(candidate -> distance.apply(folded, Names.folded(candidate)) >= 0)
                        .min(Comparator.comparing(candidate -> distance.apply(folded, Names.folded(candidate)))));
    }

    private static Set<String> wordsOf(String name) {
        return new HashSet<>(List.of(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "-")
                .toLowerCase(Locale.ROOT)
                .split("[-.:_]+", 0)));
    }

    /** Writes {@code name}, as the records spell it, in the way that the old one is written. None if it cannot stand there. */
    static List<Finding.Edit> rename(@Nullable Span span, String name, String inScript) {
        if (span == null
                || !name.matches("[\\w$:-]+")
                || (!inScript.matches("[\\w$]+")
                        && span.form() != Span.Form.MARKUP
                        && span.form() != Span.Form.SHORT_BINDING)) {
            return List.of();
        }
        UnaryOperator<String> rewrite = switch (span.form()) {
            case MARKUP -> old -> old.equals(old.toLowerCase(Locale.ROOT)) ? name : inScript;
            case NAME -> old -> inScript;
            case SHORT_KEY -> old -> inScript + ": " + old;
            case SHORT_BINDING -> old -> name + "=\"" + Names.camel(old) + "\"";
            case IMPORT -> old -> inScript + " as " + old;
        };
        return List.of(new Finding.Edit(span.start(), span.end(), rewrite));
    }
}
