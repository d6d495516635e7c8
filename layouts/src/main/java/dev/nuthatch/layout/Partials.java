package dev.nuthatch.layout;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the Markdown files that only exist to be included from those that are pages. A partial has no title. */
final class Partials {
    private static final Pattern INCLUDE =
            Pattern.compile("<!--\\s*+@include:\\s*+([^#{\\n]{1,1024}?)\\s*+(?:[#{]|-->)");
    private static final Pattern TITLE = Pattern.compile("(?m)^(?: {0,3}#\\s|title:|layout:|=++\\s*+$|<h1\\b)");
    /** By content, so that a push reads only what it changed. */
    private static final Recent<Outline> READ = new Recent<>(20_000);

    private record Outline(List<String> includes, boolean titled) {}

    private final SourceTree source;
    /** By file, a page that includes it. */
    private final Map<String, String> includedBy = new HashMap<>();

    private Partials(SourceTree source, List<PageSource> pages, String docs) {
        this.source = source;
        for (PageSource page : pages) {
            for (String file : page.files().values()) {
                for (String target : outline(file).includes()) {
                    (target.startsWith("@")
                                    ? TreePaths.resolve(docs, "./" + target.substring(1))
                                    : TreePaths.resolve(TreePaths.parent(file), target))
                            .filter(path -> !path.equals(file))
                            .ifPresent(path -> includedBy.putIfAbsent(path, page.name()));
                }
            }
        }
    }

    /**
     * The pages without the partials, whose former names then lead to a page that includes them. In a folder of partials,
     * a file with no title that nothing includes is left out with a warning.
     *
     * @param inMenus the pages that are kept in any case
     */
    static List<PageSource> without(
            SourceTree source, List<PageSource> pages, String docs, Set<String> inMenus, List<Diagnostic> warnings) {
        Partials partials = new Partials(source, pages, docs);
        return partials.includedBy.isEmpty() ? pages : partials.remove(pages, docs, inMenus, warnings);
    }

    private List<PageSource> remove(
            List<PageSource> pages, String docs, Set<String> inMenus, List<Diagnostic> warnings) {
        Map<String, Integer> includedOverOthers = new HashMap<>();
        pages.stream()
                .flatMap(page -> page.files().values().stream())
                .forEach(file -> includedOverOthers.merge(
                        TreePaths.parent(file), includedBy.containsKey(file) ? 1 : -1, Integer::sum));
        Predicate<String> isPartial = file -> !outline(file).titled()
                && (includedBy.containsKey(file)
                        || (!TreePaths.parent(file).equals(docs)
                                && includedOverOthers.getOrDefault(TreePaths.parent(file), 0) > 0));
        Map<String, List<String>> inherited = new HashMap<>();
        List<PageSource> kept = new ArrayList<>();
        for (PageSource page : pages) {
            if (page.kind() != PageSource.Kind.GUIDE
                    || page.name().equals(SiteIndex.HOME)
                    || inMenus.contains(page.name())
                    || !page.files().values().stream().allMatch(isPartial)) {
                kept.add(page);
                continue;
            }
            for (String file : page.files().values()) {
                String includer = includedBy.get(file);
                if (includer == null) {
                    warnings.add(Translations.unused(
                            file,
                            "It lies among partials, and no page includes it. To make it a page, give it a title."));
                } else {
                    List<String> names = inherited.computeIfAbsent(includer, name -> new ArrayList<>());
                    names.addAll(page.name().contains("/") ? page.formerNames() : List.of(page.name()));
                }
            }
        }
        return kept.stream()
                .map(page -> page.withFormerNames(Stream.concat(
                                page.formerNames().stream(), inherited.getOrDefault(page.name(), List.of()).stream())
                        .toList()))
                .toList();
    }

    private Outline outline(String file) {
        String hash = source.tree().hashOf(file);
        return READ.find(hash).orElseGet(() -> READ.keep(hash, read(file)));
    }

    private Outline read(String file) {
        try {
            String text = source.text(file);
            return new Outline(
                    text.contains("@include:")
                            ? INCLUDE.matcher(text)
                                    .results()
                                    .map(found -> found.group(1))
                                    .toList()
                            : List.of(),
                    TITLE.matcher(text).find());
        } catch (LibraryException notText) {
            // It stays a page, and converting it gives the cause.
            return new Outline(List.of(), true);
        }
    }
}
