package dev.nuthatch.common.docs;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Matches pages to components by name. {@code components/button} documents {@code Button}, or {@code AcmeButton} if most
 * exports start with {@code Acme}. It also documents {@code ButtonRoot} and {@code ButtonGroup}, unless a page has a name
 * that fits them better.
 */
public final class ComponentPages {
    private static final Pattern COMPONENTS_FOLDER = Pattern.compile("(?i)(^|/)components?/");
    private static final Pattern OTHER_FOLDER =
            Pattern.compile("(?i)(^|/)(examples?|demos?|blog|posts|recipes|migrations?|releases)/");

    /** How well a page's name fits a component's, the best first. */
    private enum Fit {
        EXACT,
        /** {@code tabs} for {@code Tab}. */
        PLURAL,
        /** {@code accordion} for {@code AccordionRoot}. */
        ROOT,
        /** {@code accordion} for {@code AccordionItem}. */
        PART
    }

    private record Match(String component, String page, Fit fit) {}

    private final String prefix;
    /** By folded subject, the likeliest first. */
    private final Map<String, List<String>> pages;

    private final boolean hasComponentsFolder;

    private ComponentPages(Collection<String> pageNames, Collection<String> exports) {
        this.prefix = prefixOf(exports);
        this.hasComponentsFolder = pageNames.stream().anyMatch(ComponentPages::inComponentsFolder);
        this.pages = pageNames.stream()
                .filter(name -> !subjectOf(name).isEmpty()
                        && (inComponentsFolder(name)
                                || !OTHER_FOLDER.matcher(name).find()))
                .sorted(Comparator.comparing((String name) -> !inComponentsFolder(name))
                        .thenComparingLong(
                                name -> name.chars().filter(c -> c == '/').count()))
                .collect(Collectors.groupingBy(ComponentPages::subjectOf));
    }

    /**
     * By page, the exports that it documents, the main one first. An export is on one page at most, and a page that
     * documents none is left out. Of two pages that fit equally, the earlier wins.
     */
    public static Map<String, List<String>> match(Collection<String> pageNames, Collection<String> exports) {
        ComponentPages matcher = new ComponentPages(pageNames, exports);
        return exports.stream()
                .flatMap(export -> matcher.best(export).stream())
                .sorted(Comparator.comparing(Match::fit))
                .collect(Collectors.groupingBy(
                        Match::page, TreeMap::new, Collectors.mapping(Match::component, Collectors.toList())));
    }

    /** The folded name of what a page is about: its file's, or for an index its folder's. */
    public static String subjectOf(String pageName) {
        return Names.folded(TreePaths.fileName(pageName.replaceFirst("(?i)(^|/)(index|readme)$", "")));
    }

    /** The first word of most exports, in lower case: {@code el} for {@code ElButton}. Empty if they share none. */
    public static String prefixOf(Collection<String> exports) {
        return exports.stream()
                .map(ComponentPages::words)
                .filter(words -> words.size() > 1)
                .collect(Collectors.groupingBy(words -> words.get(0), Collectors.counting()))
                .entrySet()
                .stream()
                .filter(first -> 2 * first.getValue() > exports.size())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    private Optional<Match> best(String export) {
        List<String> words = words(export);
        for (int length = words.size(); length > 0; length--) {
            List<String> rest = words.subList(length, words.size());
            Fit fit = rest.isEmpty() ? Fit.EXACT : rest.equals(List.of("root")) ? Fit.ROOT : Fit.PART;
            List<String> subjects = words.get(0).equals(prefix) && length > 1
                    ? List.of(String.join("", words.subList(0, length)), String.join("", words.subList(1, length)))
                    : List.of(String.join("", words.subList(0, length)));
            Optional<Match> found = Stream.concat(
                            subjects.stream().flatMap(subject -> matches(export, subject, fit)),
                            subjects.stream()
                                    .flatMap(subject ->
                                            matches(export, subject + "s", fit == Fit.EXACT ? Fit.PLURAL : Fit.PART)))
                    .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Where components have a folder of pages, a page elsewhere must name a component in full. */
    private Stream<Match> matches(String export, String subject, Fit fit) {
        return pages.getOrDefault(subject, List.of()).stream()
                .filter(page -> !hasComponentsFolder || inComponentsFolder(page) || fit == Fit.EXACT)
                .map(page -> new Match(export, page, fit));
    }

    private static boolean inComponentsFolder(String page) {
        return COMPONENTS_FOLDER.matcher(page).find();
    }

    private static List<String> words(String export) {
        return Arrays.stream(Names.kebab(export).split("-", -1))
                .map(Names::folded)
                .toList();
    }
}
