package dev.nuthatch.layout;

import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.script.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** dumi's menus in one locale, in the form of VitePress's {@code themeConfig}. */
record DumiMenus(DumiSite site, String locale, List<PageSource> pages) {
    /** @param key a key of that {@code themeConfig} */
    Value theme(String key) {
        return switch (key) {
            case "siteTitle" -> option("title", "name");
            case "sidebar" -> sidebar();
            case "nav" ->
                new Value.Items(navs().stream().flatMap(this::leadingToAPage).toList());
            default -> new Value.Absent();
        };
    }

    private Value option(String ofVersion1, String ofVersion2) {
        return Stream.of(
                        site.config().get("themeConfig", ofVersion2),
                        site.config().get(ofVersion1))
                .filter(value -> !(value instanceof Value.Absent || value instanceof Value.Unknown))
                .findFirst()
                .orElseGet(Value.Absent::new);
    }

    private List<Value> navs() {
        Value navs = option("navs", "nav");
        return (navs instanceof Value.Fields byLocale
                        ? MenuReader.forLocale(byLocale.values(), locale).orElseGet(Value.Absent::new)
                        : navs)
                .items();
    }

    /** The menus of this locale, by the route of their section without the locale. That of the home page is left out. */
    private Map<String, Value> sections() {
        Map<String, Value> sections = new LinkedHashMap<>();
        if (option("menus", "sidebar") instanceof Value.Fields menus) {
            menus.values().forEach((route, menu) -> {
                boolean isDefault = localeOf(route).isEmpty();
                if (isDefault) {
                    sections.putIfAbsent(sectionOf(route), menu);
                } else if (localeOf(route).equals(Optional.of(locale))) {
                    sections.put(sectionOf(route), menu);
                }
            });
        }
        sections.remove("");
        return sections;
    }

    /** A component's page is named for the component and not for its section, so the sections share one sidebar. */
    private Value sidebar() {
        List<Value> groups = new ArrayList<>();
        sections().forEach((section, menu) -> {
            Optional<Value> title = navs().stream()
                    .filter(nav -> routeOf(nav).map(this::sectionOf).equals(Optional.of(section)))
                    .map(nav -> nav.get("title"))
                    .findFirst();
            boolean hasGroups = menu.items().stream().anyMatch(item -> item.get("children") instanceof Value.Items);
            if (hasGroups || title.isEmpty()) {
                groups.addAll(menu.items());
            } else {
                groups.add(new Value.Fields(Map.of("title", title.get(), "children", menu), null));
            }
        });
        return new Value.Items(groups);
    }

    /** A link to a section leads to its first page. In version 1, null stands for the links that dumi finds itself. */
    private Stream<Value> leadingToAPage(Value nav) {
        Optional<String> first = routeOf(nav)
                .filter(route -> !MenuReader.isElsewhere(route))
                .map(this::sectionOf)
                .flatMap(section -> Optional.ofNullable(sections().get(section))
                        .flatMap(menu -> routesIn(menu).findFirst())
                        .or(() -> firstPageIn(section)));
        return first
                .<Value>map(route ->
                        new Value.Fields(Map.of("title", nav.get("title"), "link", new Value.Text(route, 1)), null))
                .or(() -> Optional.of(nav).filter(item -> !(item instanceof Value.Absent)))
                .stream();
    }

    private Optional<String> firstPageIn(String section) {
        return Stream.concat(
                        pages.stream()
                                .filter(page ->
                                        List.of(section, section + "/index").contains(page.name())),
                        pages.stream()
                                .filter(page -> page.name().startsWith(section + "/")
                                        || (section.equals("components") && page.kind() == PageSource.Kind.COMPONENT)))
                .map(page -> "/" + page.name())
                .findFirst();
    }

    private static Stream<String> routesIn(Value menu) {
        return menu.items().stream()
                .flatMap(item -> item instanceof Value.Unknown
                        ? Stream.of()
                        : Stream.concat(routeOf(item).stream(), routesIn(item.get("children"))));
    }

    private static Optional<String> routeOf(Value item) {
        return item.text()
                .or(() -> item.get("path").text())
                .or(() -> item.get("link").text());
    }

    private Optional<String> localeOf(String route) {
        return Stream.concat(site.locales().stream(), pages.stream().flatMap(page -> page.files().keySet().stream()))
                .filter(one -> (route + "/").startsWith("/" + one + "/"))
                .findFirst();
    }

    private String sectionOf(String route) {
        return route.substring(localeOf(route).map(one -> one.length() + 1).orElse(0))
                .replaceAll("^/|/$", "");
    }
}
