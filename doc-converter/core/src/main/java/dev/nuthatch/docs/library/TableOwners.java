package dev.nuthatch.docs.library;

import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.api.FoundTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which component an API table describes. */
final class TableOwners {
    private final Map<String, String> exports = new HashMap<>();

    TableOwners(Library library) {
        library.components().forEach(component -> exports.put(Names.folded(component.slug()), component.name()));
    }

    /** @param doubtful whether the heading has words besides the component's name */
    record Owner(String name, boolean doubtful) {}

    /** Empty for a table about something else, such as {@code Column Props} where no component is called Column. */
    Optional<Owner> of(FoundTable table, PageSource page) {
        String subject = table.subject();
        if (subject.isEmpty()) {
            return fromContext(table, page).map(name -> new Owner(name, false));
        }
        // Chinese words alone, as in 通用属性, name no component. They may pick out some of its members, or an object's.
        if (Names.folded(subject.replaceAll("\\P{ASCII}", "")).isEmpty()) {
            return named(subject)
                    .map(name -> new Owner(name, false))
                    .or(() -> fromContext(table, page).map(name -> new Owner(name, true)));
        }
        return named(subject)
                .or(() -> named(page.name() + subject))
                .or(() -> named(subject.replaceFirst("^<?[a-z]+-", "")))
                .map(name -> new Owner(name, false))
                .or(() -> byFirstWords(subject).map(name -> new Owner(name, true)));
    }

    private Optional<String> fromContext(FoundTable table, PageSource page) {
        if (page.kind() == PageSource.Kind.GUIDE) {
            return Optional.empty();
        }
        return table.above().stream()
                .flatMap(heading -> named(heading.replaceFirst("(?i) API$", "")).stream())
                .findFirst()
                .or(() -> named(
                        page.kind() == PageSource.Kind.VARIANT ? page.name().replaceFirst("-\\w+$", "") : page.name()));
    }

    /** Calendar, for {@code Calendar Range}. */
    private Optional<String> byFirstWords(String subject) {
        return Stream.iterate(subject, words -> words.contains(" "), TableOwners::withoutLastWord)
                .flatMap(words -> named(withoutLastWord(words)).stream())
                .findFirst();
    }

    private static String withoutLastWord(String words) {
        return words.substring(0, words.lastIndexOf(' '));
    }

    /** Takes a heading such as {@code FormItem 表单项} by its English part. */
    private Optional<String> named(String words) {
        return Stream.of(words, words.replaceAll("\\P{ASCII}", ""))
                .map(Names::folded)
                .map(exports::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
