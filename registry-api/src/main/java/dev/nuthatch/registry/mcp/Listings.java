package dev.nuthatch.registry.mcp;

import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.mcp.Catalog.Chosen;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tools that list libraries and find components. */
@Singleton
class Listings {
    private static final int NEWEST_VERSIONS = 5;
    private static final int MOST_MATCHES = 1000;
    private static final int MOST_LOOSE_MATCHES = 15;
    private static final int MOST_LOOSE_WORDS = 8;

    private final Catalog catalog;
    private final Versions versions;
    private final Components components;

    Listings(Catalog catalog, Versions versions, Components components) {
        this.catalog = catalog;
        this.versions = versions;
        this.components = components;
    }

    String libraries(Arguments arguments) {
        Optional<LibraryRow> one = arguments.text(Parameter.LIBRARY).map(catalog::library);
        if (one.isPresent()) {
            Map<String, String> deprecations = versions.deprecations(one.get());
            return heading(one.get())
                    + versions.names(one.get()).stream()
                            .map(name -> "\n- " + name
                                    + (deprecations.containsKey(name)
                                            ? " [deprecated: " + deprecations.get(name) + "]"
                                            : ""))
                            .collect(Collectors.joining());
        }
        List<String> lines = catalog.libraries().stream()
                .map(library -> "- " + heading(library) + " " + newest(versions.names(library)))
                .toList();
        return lines.isEmpty()
                ? "There are no libraries. A private one needs a token in the client's Authorization header."
                : String.join("\n", lines);
    }

    private String heading(LibraryRow library) {
        return library.name
                + (library.packageName == null ? "" : " (npm: " + library.packageName + ")")
                + versions.latest(library).map(row -> ", latest " + row.name).orElse(", no release") + ".";
    }

    private static String newest(List<String> names) {
        int shown = Math.min(names.size(), NEWEST_VERSIONS);
        return names.isEmpty()
                ? ""
                : "Versions: " + String.join(", ", names.subList(0, shown))
                        + (names.size() > shown ? " and " + (names.size() - shown) + " more" : "");
    }

    String search(Arguments arguments) {
        Optional<String> query = arguments.text(Parameter.QUERY);
        Map<Long, String> labels = new LinkedHashMap<>();
        searched(arguments).forEach(chosen -> labels.put(chosen.version().id, chosen.label()));
        List<Long> ids = List.copyOf(labels.keySet());
        List<String> words =
                List.of(Components.searchable(query.orElse("")).strip().split("\\s+", -1));
        List<ComponentRow> rows = components.search(ids, words, 0, MOST_MATCHES + 1);
        String note = rows.size() > MOST_MATCHES ? "Only the first " + MOST_MATCHES + " are listed. Add a word.\n" : "";
        // Such words as "a" are in every component.
        List<String> telling =
                words.stream().filter(word -> !word.matches("[a-z]{0,2}")).toList();
        if (rows.isEmpty() && words.size() > 1) {
            rows = withSomeOf(telling, ids);
            note = "No component has every word. These have some, the best first.\n";
        }
        if (rows.isEmpty()) {
            return query.map(text -> "No component matches '" + text
                            + "'. Try another word, or give a library and no query to list all of its components.")
                    .orElse("There are no components.");
        }
        Map<String, List<String>> byLibrary = new LinkedHashMap<>();
        rows.stream()
                .limit(MOST_MATCHES)
                .forEach(row -> byLibrary
                        .computeIfAbsent(String.valueOf(labels.get(row.versionId)), label -> new ArrayList<>())
                        .add("\n- " + ApiText.summary(row.component(), telling)));
        return note
                + byLibrary.entrySet().stream()
                        .map(found -> "## " + found.getKey() + String.join("", found.getValue()))
                        .collect(Collectors.joining("\n"));
    }

    private List<Chosen> searched(Arguments arguments) {
        if (arguments.text(Parameter.LIBRARY).isPresent()) {
            return List.of(catalog.chosen(arguments));
        }
        if (arguments.text(Parameter.VERSION).isPresent()) {
            throw Problem.badRequest("\"version\" needs a \"library\"");
        }
        if (arguments.text(Parameter.QUERY).isEmpty()) {
            throw Problem.badRequest("Give a \"query\", a \"library\", or both");
        }
        return catalog.libraries().stream()
                .flatMap(library -> versions.current(library).map(version -> new Chosen(library, version)).stream())
                .toList();
    }

    /** Models often search with a phrase. A word counts for more in a name, and for less the more components have it. */
    private List<ComponentRow> withSomeOf(List<String> words, List<Long> versionIds) {
        Map<ComponentRow, Double> scores = new LinkedHashMap<>();
        for (String word : words.stream().distinct().limit(MOST_LOOSE_WORDS).toList()) {
            List<ComponentRow> rows = components.search(versionIds, List.of(word), 0, MOST_MATCHES);
            rows.forEach(row -> scores.merge(
                    row,
                    (Components.searchable(row.name).contains(word) ? 3 : 1) / Math.sqrt(rows.size()),
                    Double::sum));
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_LOOSE_MATCHES)
                .map(Map.Entry::getKey)
                .toList();
    }
}
