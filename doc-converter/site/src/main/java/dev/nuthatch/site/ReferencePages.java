package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which components get a {@link ReferencePage}, and where it stands: each that has no Markdown page of its own.
 * They are made when a site is opened, because the records come from the package, which is built after the pages.
 */
final class ReferencePages {
    private static final int LONGEST_NAME = 100;

    private final SiteIndex written;
    private final SiteIndex index;
    private final Map<String, Component> byPage = new HashMap<>();
    /** In lower case, since a static site may lie on a file system that ignores case. */
    private final Set<String> taken = new HashSet<>(Set.of(SiteIndex.HOME));

    /** @param inTables the components that a table on another's page describes. Theirs are not in the navigation */
    ReferencePages(SiteIndex written, List<Component> components, Set<String> inTables) {
        this.written = written;
        written.pages().forEach(page -> taken.add(page.name().toLowerCase(Locale.ROOT)));
        Set<String> documented = written.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(page -> Names.folded(page.name()))
                .collect(Collectors.toSet());
        List<SiteIndex.Entry> pages = new ArrayList<>(written.pages());
        for (Component component : components.stream()
                .sorted(Comparator.comparing(Component::name, String.CASE_INSENSITIVE_ORDER))
                .toList()) {
            if (Stream.of(component.folder(), component.name())
                    .map(Names::folded)
                    .noneMatch(documented::contains)) {
                String name = freeName(component);
                byPage.put(name, component);
                pages.add(new SiteIndex.Entry(
                        name,
                        PageSource.Kind.COMPONENT,
                        !inTables.contains(component.name()),
                        translations(component),
                        List.of()));
            }
        }
        pages.sort(Comparator.comparing(SiteIndex.Entry::kind));
        this.index = written.withPages(pages);
    }

    /** The written pages and these. */
    SiteIndex index() {
        return index;
    }

    /** Empty for a written page. */
    Optional<Component> componentOf(SiteIndex.Entry page) {
        return Optional.ofNullable(byPage.get(page.name()));
    }

    /** A given package may call an export anything, so only letters, digits and hyphens are kept. */
    private String freeName(Component component) {
        String plain = component.folder().replaceAll("[^\\p{L}\\p{N}_-]+", "-");
        String wanted = plain.isEmpty() || plain.getBytes(UTF_8).length > LONGEST_NAME ? "component" : plain;
        String name = wanted;
        for (int i = 1; !taken.add(name.toLowerCase(Locale.ROOT)); i++) {
            name = wanted + (i == 1 ? "-api" : "-api-" + i);
        }
        return name;
    }

    private Map<String, SiteIndex.Translation> translations(Component component) {
        String summary = new Comment(component.description()).summary();
        return written.locales().stream()
                .collect(Collectors.toMap(
                        locale -> locale,
                        locale -> new SiteIndex.Translation(
                                component.title(), component.title(), category(component, locale), summary)));
    }

    /** A record names its category in the default locale. A written page of that category may have the translation. */
    private @Nullable String category(Component component, String locale) {
        String usual = component.category();
        return usual == null
                ? null
                : written.pages().stream()
                        .filter(page -> usual.equals(written.translation(page, written.defaultLocale())
                                .category()))
                        .flatMap(page -> Stream.ofNullable(
                                written.translation(page, locale).category()))
                        .findFirst()
                        .orElse(usual);
    }
}
