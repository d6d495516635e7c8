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
    private final Map<String, Component> byName = new HashMap<>();
    private final Map<String, Component> byPage = new HashMap<>();
    /** The components that a written page documents. */
    private final Set<String> placed = new HashSet<>();
    /** In lower case, since a static site may lie on a file system that ignores case. */
    private final Set<String> taken = new HashSet<>(Set.of(SiteIndex.HOME));

    /**
     * A component that shares another's page also gets one of its own, which is not in the navigation.
     *
     * @param inTables the components that a table on some page describes
     */
    ReferencePages(SiteIndex written, List<Component> components, Set<String> inTables) {
        this.written = written;
        components.forEach(component -> byName.put(component.name(), component));
        Map<String, List<String>> documented = DocumentedComponents.of(written, components);
        documented.values().forEach(placed::addAll);
        written.pages().stream()
                .flatMap(page -> Stream.concat(Stream.of(page.name()), page.formerNames().stream()))
                .forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
        List<SiteIndex.Entry> pages = new ArrayList<>();
        Set<String> withOwnPage = new HashSet<>();
        for (SiteIndex.Entry page : written.pages()) {
            List<Component> own = named(documented.getOrDefault(page.name(), List.of()));
            own.stream()
                    .filter(component -> component.equals(own.get(0)) || isNamedAfter(page, component))
                    .forEach(component -> withOwnPage.add(component.name()));
            pages.add(completed(page, own));
        }
        for (Component component : components.stream()
                .filter(component -> !withOwnPage.contains(component.name()))
                .sorted(Comparator.comparing(Component::name, String.CASE_INSENSITIVE_ORDER))
                .toList()) {
            String name = freeName(component);
            byPage.put(name, component);
            pages.add(new SiteIndex.Entry(
                    name,
                    PageSource.Kind.COMPONENT,
                    !inTables.contains(component.name()) && !placed.contains(component.name()),
                    translations(component),
                    List.of(),
                    List.of(component.name()),
                    List.of()));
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

    /**
     * The components that a page must have in full: its own, and on a component's page, those that it has tables about
     * and that no page documents.
     */
    List<Component> documentedBy(SiteIndex.Entry page, List<String> inItsTables) {
        return named(Stream.concat(
                        page.components().stream(),
                        inItsTables.stream().filter(name -> !page.components().isEmpty() && !placed.contains(name)))
                .toList());
    }

    /** The records that these names have. */
    List<Component> named(List<String> names) {
        return names.stream()
                .distinct()
                .flatMap(name -> Stream.ofNullable(byName.get(name)))
                .toList();
    }

    /** The folder of its main component leads to it too. {@link PageNames} does the same for the export's name. */
    private SiteIndex.Entry completed(SiteIndex.Entry page, List<Component> own) {
        Stream<String> generated = own.stream()
                .limit(1)
                .filter(main -> !isNamedAfter(page, main) && !main.folder().equals(Names.kebab(main.name())))
                .map(this::freeName);
        return new SiteIndex.Entry(
                page.name(),
                page.kind(),
                page.listed(),
                page.translations(),
                page.demos(),
                own.stream().map(Component::name).toList(),
                Stream.concat(page.formerNames().stream(), generated).toList());
    }

    private static boolean isNamedAfter(SiteIndex.Entry page, Component component) {
        return page.kind() == PageSource.Kind.COMPONENT
                && Stream.of(component.folder(), component.name())
                        .map(Names::folded)
                        .anyMatch(Names.folded(page.name())::equals);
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
