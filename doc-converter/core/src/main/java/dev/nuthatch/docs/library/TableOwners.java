package dev.nuthatch.docs.library;

import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ComponentPages;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.api.FoundTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which component an API table describes. */
final class TableOwners {
    private final Map<String, String> exports = new HashMap<>();
    private final DocumentedComponents documented;
    private final boolean hasParts;

    TableOwners(Library library, DocumentedComponents documented) {
        this.documented = documented;
        this.hasParts = library.manifest().framework() == Framework.REACT;
        library.components().forEach(component -> exports.put(Names.folded(component.slug()), component.name()));
        String prefix = ComponentPages.prefixOf(
                library.components().stream().map(ComponentSource::name).toList());
        // Headings say Button for AcmeButton. A component in a folder of its own is known by that folder already.
        for (ComponentSource component : library.components()) {
            if (component.directory() == null && Names.kebab(component.name()).startsWith(prefix + "-")) {
                exports.putIfAbsent(Names.folded(component.name()).substring(prefix.length()), component.name());
            }
        }
    }

    /** @param doubtful whether the heading has words besides the component's name */
    record Owner(String name, boolean doubtful) {}

    /**
     * In React, a heading may name a part, such as {@code Form.Item}. A table under such a heading is its export's only if
     * its rows prove it.
     */
    List<Owner> allOf(FoundTable table, PageSource page) {
        Optional<Owner> owner = of(table, page);
        Optional<String> heading = hasParts && table.kind() != ApiTable.Kind.CSS_VARIABLES
                ? PartHeadings.above(table, words -> named(words).isPresent())
                : Optional.empty();
        if (heading.isEmpty()) {
            return owner.stream().toList();
        }
        String export = fromContext(table, page)
                .or(() -> documented.of(page).stream().findFirst())
                .orElse("");
        Owner part = new Owner(PartHeadings.nameOf(heading.get(), export), false);
        return Stream.concat(
                        Stream.of(part),
                        owner
                                .filter(found -> !heading.get().contains("."))
                                .map(found -> new Owner(found.name(), true))
                                .stream())
                .toList();
    }

    /** Empty for a table about something else, such as {@code Column Props} where no component is called Column. */
    private Optional<Owner> of(FoundTable table, PageSource page) {
        // Nothing but its name ties such a page to its components, so its tables must prove to be about them.
        boolean byName = (page.kind() == PageSource.Kind.GUIDE || page.optional())
                && !documented.of(page).isEmpty();
        return byHeading(table, page).map(owner -> new Owner(owner.name(), owner.doubtful() || byName));
    }

    private Optional<Owner> byHeading(FoundTable table, PageSource page) {
        String subject = table.subject();
        if (subject.isEmpty()) {
            return fromContext(table, page).map(name -> new Owner(name, false)).or(() -> fromMatchedPage(table, page));
        }
        // Chinese words alone, as in 通用属性, name no component. They may pick out some of its members, or an object's.
        if (Names.folded(subject.replaceAll("\\P{ASCII}", "")).isEmpty()) {
            return named(subject)
                    .map(name -> new Owner(name, false))
                    .or(() -> fromContext(table, page)
                            .or(() -> fromMatchedPage(table, page).map(Owner::name))
                            .map(name -> new Owner(name, true)));
        }
        return named(subject)
                .or(() -> named(ComponentPages.subjectOf(page.name()) + subject))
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
                        page.kind() == PageSource.Kind.VARIANT
                                ? page.name().replaceFirst("-\\w+$", "")
                                : ComponentPages.subjectOf(page.name())));
    }

    /** On a page that is matched by name, a heading may name a part: {@code Item} for {@code AccordionItem}. */
    private Optional<Owner> fromMatchedPage(FoundTable table, PageSource page) {
        List<String> family = documented.of(page);
        return table.above().stream()
                .map(heading -> heading.replaceFirst("(?i) API$", ""))
                .filter(heading -> !heading.replaceAll("\\P{Alnum}", "").isEmpty())
                .flatMap(heading -> Stream.of(ComponentPages.subjectOf(page.name()) + heading, heading))
                .flatMap(words -> named(words).stream())
                .filter(family::contains)
                .findFirst()
                .or(() -> family.stream().findFirst())
                // The table may be about any of the family.
                .map(name -> new Owner(name, family.size() > 1));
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
