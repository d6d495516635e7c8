package dev.nuthatch.docs.vue;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a tag's name means in a library's docs.
 *
 * @param paths for {@link Kind#DEMO_FILE}, the paths to try, in which {@code {name}} stands for that attribute
 */
public record TagMeaning(Kind kind, List<String> paths) {
    public enum Kind {
        /** A component of the library, or one that the settings say is to run. */
        LIVE,
        /** It would be one of the library's without its first word, which may be the library's prefix. */
        PREFIXED,
        /** A component of the docs' theme that shows the library by itself. */
        THEME_DEMO,
        /** Any other component of the theme. */
        THEME,
        DEMO_FILE,
        /** The settings say to show only its content. */
        TEXT,
        /** The settings say to leave it out. */
        HIDDEN,
        UNKNOWN
    }

    public static TagMeaning of(Kind kind) {
        return new TagMeaning(kind, List.of());
    }

    /** As a page's surroundings answer. */
    public String toAnswer() {
        return String.join(
                "\n", Stream.concat(Stream.of(kind.name()), paths.stream()).toList());
    }

    public static TagMeaning fromAnswer(String answer) {
        List<String> lines = answer.lines().toList();
        return new TagMeaning(Kind.valueOf(lines.get(0)), lines.subList(1, lines.size()));
    }
}
