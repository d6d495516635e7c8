package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.ConvertedPage;
import dev.nuthatch.docs.page.HeadingNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks the links to headings on other pages. A heading gains the anchor by which a link means it, if that differs only
 * in case and punctuation, or is the same heading's in a translation.
 */
final class Anchors {
    /** By a page's hash, its headings. */
    private static final Recent<List<Page.Section>> HEADINGS = new Recent<>(2000);
    /** By a page's hash and the anchors that it gains, the hash of the result. */
    private static final Recent<String> MARKED = new Recent<>(2000);

    private final BlobStore blobs;
    private final Map<String, PageFacts> byFile;
    /** By file and further anchor, the id of the heading. */
    private final Map<String, Map<String, String>> gained = new HashMap<>();

    private final List<Diagnostic> broken = new ArrayList<>();

    Anchors(BlobStore blobs, Library library, SiteIndex index, Map<String, PageFacts> byFile) {
        this.blobs = blobs;
        this.byFile = byFile;
        Map<String, PageSource> byUrl =
                library.pages().stream().collect(Collectors.toMap(page -> TreePaths.toUrl(page.name()), page -> page));
        for (PageSource page : library.pages()) {
            page.files().forEach((locale, file) -> {
                for (ConvertedPage.AnchorLink link : facts(file).anchorLinks()) {
                    PageSource target = byUrl.get(link.page());
                    if (target != null) {
                        String shown = index.localeOf(index.page(target.name()).orElseThrow(), locale);
                        if (!reaches(
                                link.anchor(),
                                target,
                                requireNonNull(target.files().get(shown)))) {
                            broken.add(link.broken(file));
                        }
                    }
                }
            });
        }
    }

    List<Diagnostic> broken() {
        return broken;
    }

    /** The hash of a file's page, with the anchors that it gained. */
    String hashOf(String file) {
        String hash = facts(file).hash();
        Map<String, String> anchors = gained.get(file);
        if (anchors == null) {
            return hash;
        }
        String key = Hashes.ofValues(hash, anchors);
        return MARKED.find(key)
                .filter(blobs::has)
                .orElseGet(() -> MARKED.keep(key, blobs.putJson(marked(blobs.getJson(hash, Page.class), anchors))));
    }

    private boolean reaches(String anchor, PageSource target, String file) {
        if (facts(file).ids().contains(anchor)
                || gained.getOrDefault(file, Map.of()).containsKey(anchor)) {
            return true;
        }
        List<Page.Section> headings = headings(file);
        Optional<Page.Section> meant = HeadingNames.looselyNamed(headings, anchor)
                .or(() -> new TreeMap<>(target.files())
                        .values().stream()
                                .map(this::headings)
                                .flatMap(translated -> HeadingNames.looselyNamed(translated, anchor)
                                        .flatMap(heading ->
                                                counterpart(translated, translated.indexOf(heading), headings))
                                        .stream())
                                .findFirst());
        meant.ifPresent(
                heading -> gained.computeIfAbsent(file, key -> new TreeMap<>()).put(anchor, heading.id()));
        return meant.isPresent()
                || (target.kind() == PageSource.Kind.COMPONENT && GeneratedPages.mayHaveHeading(anchor));
    }

    /** The heading at the same place in another outline, if the two agree from the top to the end of its section. */
    private static Optional<Page.Section> counterpart(List<Page.Section> from, int place, List<Page.Section> to) {
        int level = from.get(place).level();
        int end = place + 1;
        while (end < from.size() && from.get(end).level() > level) {
            end++;
        }
        boolean endsThereToo =
                to.size() == end || (to.size() > end && to.get(end).level() <= level);
        return endsThereToo
                        && IntStream.range(0, end)
                                .allMatch(i -> from.get(i).level() == to.get(i).level())
                ? Optional.of(to.get(place))
                : Optional.empty();
    }

    private static Page marked(Page page, Map<String, String> anchors) {
        String html = page.html();
        for (Map.Entry<String, String> anchor : anchors.entrySet()) {
            String id = HeadingNames.marker(anchor.getValue()).attributes().html();
            html = html.replaceFirst(
                    "<h[1-6][^>]*" + Pattern.quote(id) + "[^>]*>",
                    "$0"
                            + Matcher.quoteReplacement(
                                    HeadingNames.marker(anchor.getKey()).outerHtml()));
        }
        return new Page(page.title(), page.description(), page.file(), html, page.sections(), page.markdown());
    }

    private List<Page.Section> headings(String file) {
        String hash = facts(file).hash();
        return HEADINGS.find(hash)
                .orElseGet(() -> HEADINGS.keep(
                        hash,
                        blobs.getJson(hash, Page.class).sections().stream()
                                .filter(section -> section.level() > 0)
                                .map(section -> new Page.Section(section.level(), section.id(), section.heading(), ""))
                                .toList()));
    }

    private PageFacts facts(String file) {
        return requireNonNull(byFile.get(file));
    }
}
