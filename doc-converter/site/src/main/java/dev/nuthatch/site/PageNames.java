package dev.nuthatch.site;

import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the page that a URL means when it is not quite that page's own. */
final class PageNames {
    private static final Pattern LOCALE = Pattern.compile("[a-z]{2}([-_]?[A-Za-z]{2,4}){0,2}");

    private final SiteIndex index;
    /** By a name that was once a page's, the page that it leads to. */
    private final Map<String, String> former = new TreeMap<>();

    private final Set<String> names = new HashSet<>(Set.of(SiteIndex.HOME));

    PageNames(SiteIndex index) {
        this.index = index;
        index.pages().forEach(page -> names.add(page.name()));
        // A static site may lie on a file system that ignores case.
        Set<String> taken = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        for (Function<SiteIndex.Entry, List<String>> kind : List.<Function<SiteIndex.Entry, List<String>>>of(
                SiteIndex.Entry::formerNames, PageNames::generatedNames)) {
            index.pages()
                    .forEach(page -> kind.apply(page).stream()
                            .filter(name -> TreePaths.isPlain(name) && taken.add(name.toLowerCase(Locale.ROOT)))
                            .forEach(name -> former.put(name, page.name())));
        }
    }

    /** The names that the generated pages of its components had, before a written page was matched to them. */
    private static List<String> generatedNames(SiteIndex.Entry page) {
        return page.components().stream()
                .filter(export -> page.kind() == PageSource.Kind.GUIDE
                        || !Names.folded(export).equals(Names.folded(page.name())))
                .map(Names::kebab)
                .filter(name -> name.matches("[\\p{L}\\p{N}_-]{1,60}"))
                .map(name -> page.name().equals(name) || page.formerNames().contains(name) ? name + "-api" : name)
                .toList();
    }

    /** The pages of earlier builds that have moved, each as its locale and name. A file server needs a file for each. */
    List<String> moved() {
        Stream<String> inFormerLocale = Stream.ofNullable(index.config().formerLocale())
                .filter(locale -> !index.locales().contains(locale))
                .flatMap(locale -> Stream.concat(names.stream().sorted(), former.keySet().stream())
                        .filter(name -> !name.contains("/"))
                        .map(name -> locale + "/" + name));
        return Stream.concat(
                        index.locales().stream()
                                .flatMap(locale -> former.keySet().stream().map(name -> locale + "/" + name)),
                        inFormerLocale)
                .toList();
    }

    /** The locale and name of the page that a path means. Its locale may be missing, or one that this version lacks. */
    Optional<String> meant(String path) {
        String[] parts = path.split("/", 2);
        String rest = parts.length > 1 ? parts[1] : SiteIndex.HOME;
        if (path.isEmpty() || index.locales().contains(parts[0])) {
            return named(rest).map(name -> nearestLocale(parts[0]) + "/" + name);
        }
        boolean mayBeLocale = parts.length > 1
                && (!rest.contains("/") || LOCALE.matcher(parts[0]).matches());
        return exactly(path)
                .map(name -> index.defaultLocale() + "/" + name)
                .or(() -> named(rest).filter(name -> mayBeLocale).map(name -> nearestLocale(parts[0]) + "/" + name));
    }

    /** A later release may have a guide in a folder that this one, whose pages are all flat, has by its file's name. */
    private Optional<String> named(String name) {
        return exactly(name)
                .or(() -> Optional.of(TreePaths.fileName(name.replaceFirst("/index$", "")))
                        .filter(last -> names.stream().noneMatch(other -> other.contains("/")))
                        .flatMap(this::exactly));
    }

    private Optional<String> exactly(String name) {
        return Stream.of(name, name + "/index", name + "/README")
                .filter(names::contains)
                .findFirst()
                .or(() -> Optional.ofNullable(former.get(name)));
    }

    private String nearestLocale(String wanted) {
        String language = wanted.replaceFirst("(?s)^([a-z]{2})(?![a-z]).*", "$1");
        return Stream.concat(
                        index.locales().stream()
                                .filter(locale -> Names.folded(locale).equals(Names.folded(wanted))),
                        index.locales().stream().filter(locale -> (locale + "-").startsWith(language + "-")))
                .findFirst()
                .orElse(index.defaultLocale());
    }
}
