package dev.nuthatch.docs.vue;

import dev.nuthatch.common.text.Names;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An element that a page opens and closes. The numbers are indexes into the page's text.
 *
 * @param standsAlone whether nothing but other tags shares its first and last line
 */
public record Tag(
        String name,
        Map<String, String> attributes,
        int start,
        int contentStart,
        int contentEnd,
        int end,
        boolean standsAlone,
        List<Tag> children) {
    private static final Pattern ABOUT_DEMOS = Pattern.compile("(?i)demo|example|preview|playground|showcase");

    /** As in Vue, a component's name has a capital or a hyphen. {@code <TABLE>} is HTML. */
    public boolean isComponent() {
        return name.matches("[A-Za-z][A-Za-z0-9.-]*")
                && (name.contains("-")
                        || name.equals("demo")
                        || name.equals("preview")
                        || (Character.isUpperCase(name.charAt(0)) && !name.equals(name.toUpperCase(Locale.ROOT))));
    }

    public boolean isNamedForDemos() {
        return ABOUT_DEMOS.matcher(name).find();
    }

    public boolean is(String other) {
        return Names.folded(name).equals(Names.folded(other));
    }

    public boolean hasDirectives() {
        return attributes.keySet().stream().anyMatch(key -> key.matches("(?s)(v-(?!pre)|[:@#]).+"));
    }

    /** The value of the first of these attributes that it has. */
    public Optional<String> attribute(String... names) {
        return Stream.of(names).filter(attributes::containsKey).findFirst().map(attributes::get);
    }

    /** This element and all inside it. */
    public Stream<Tag> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Tag::all));
    }

    public String content(String text) {
        return text.substring(contentStart, contentEnd);
    }
}
