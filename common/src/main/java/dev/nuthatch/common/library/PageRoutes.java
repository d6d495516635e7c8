package dev.nuthatch.common.library;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the page that a link means, by its file or by a route of the library's own site. */
public final class PageRoutes {
    /** As {@code SiteIndex.HOME}. */
    private static final String HOME = "index";

    private static final Pattern EXTENSION = Pattern.compile("\\.(html|md)$");
    private static final Pattern INDEX = Pattern.compile("(?i)(^|/)(index|readme)$");

    private final DocsFolders docs;
    private final Map<String, String> byPath = new HashMap<>();
    private final Map<String, String> byRoute = new HashMap<>();
    /** The folded names that a route may have in front of its home page. */
    private final Set<String> locales = new HashSet<>();

    public PageRoutes(List<PageSource> pages, DocsFolders docs) {
        this.docs = docs;
        // A file may also be an unlisted page under a former name.
        List<PageSource> listedFirst = pages.stream()
                .sorted(Comparator.comparing(page -> !page.listed()))
                .toList();
        for (PageSource page : listedFirst) {
            page.files().forEach((locale, file) -> {
                byPath.putIfAbsent(file, page.name());
                locales.addAll(List.of(Names.folded(locale), locale.substring(0, Math.min(2, locale.length()))));
            });
            byRoute.putIfAbsent(String.join("/", segments(page.name(), false)), page.name());
        }
        for (PageSource page : listedFirst) {
            if (page.kind() == PageSource.Kind.COMPONENT
                    || INDEX.matcher(page.name()).find()) {
                page.files().values().forEach(file -> byPath.putIfAbsent(TreePaths.parent(file), page.name()));
            }
            // Where a rewrite has moved the page, links name the file that it would be.
            byPath.putIfAbsent(TreePaths.join(docs.source(), page.name() + ".md"), page.name());
            byRoute.putIfAbsent(String.join("/", segments(page.name(), true)), page.name());
        }
        pages.forEach(page -> page.formerNames().forEach(name -> byRoute.putIfAbsent(Names.folded(name), page.name())));
        pages.forEach(page -> segments(page.name(), true).stream()
                .reduce((first, last) -> last)
                .ifPresent(last -> byRoute.putIfAbsent(last, page.name())));
        byPath.putIfAbsent("README.md", HOME);
        byRoute.put("", HOME);
    }

    /** The page that a file or a folder of the library becomes. */
    public Optional<String> ofPath(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** The page at an absolute URL of the library's own site. */
    public Optional<String> atUrl(String url) {
        String path = docs.belowBase(url);
        String file = path.isEmpty() || path.endsWith("/")
                ? path + "index.md"
                : EXTENSION.matcher(path).replaceFirst("") + ".md";
        return Stream.of(docs.source(), "")
                .flatMap(folder -> TreePaths.resolve(folder, file).flatMap(this::ofPath).stream())
                .findFirst()
                .or(() -> named(path));
    }

    /** The page whose name ends a route, such as {@code /en-US/component/cell}. The longest name wins. */
    public Optional<String> named(String route) {
        List<String> parts = segments(EXTENSION.matcher(docs.belowBase(route)).replaceFirst(""), true);
        return IntStream.range(0, parts.size())
                .mapToObj(from -> byRoute.get(String.join("/", parts.subList(from, parts.size()))))
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.of(HOME).filter(home -> locales.containsAll(parts)));
    }

    private static List<String> segments(String route, boolean withoutIndex) {
        return Arrays.stream((withoutIndex ? INDEX.matcher(route).replaceFirst("") : route).split("/", -1))
                .map(Names::folded)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
