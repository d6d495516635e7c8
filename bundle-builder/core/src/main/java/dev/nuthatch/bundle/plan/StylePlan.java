package dev.nuthatch.bundle.plan;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.toolchain.Protocol.Sheet;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cuts the compiled sheets so that no rule is published twice, and puts them in one order, dependencies first. Each
 * component's list is a part of that order, so any two agree, in a cycle too.
 */
public final class StylePlan {
    private final ComponentGraph graph;
    private final Map<String, Sheet> sheets = new HashMap<>();
    private final Map<String, Cut> cuts = new HashMap<>();
    private final List<String> base = new ArrayList<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();

    /** A sheet without the rules of the sheets that it needs before it. */
    private record Cut(List<String> rules, List<String> needs) {}

    public StylePlan(Library library, Protocol.Compiled compiled, ComponentGraph graph) {
        this.graph = graph;
        compiled.sheets().forEach(sheet -> sheets.put(sheet.id(), sheet));
        library.rules()
                .baseSheets()
                .forEach(name ->
                        base.add(requireNonNull(compiled.resolvedSheets().get(name))));
        Order all = new Order();
        // A library's own entry settles the order of the cascade, and what it imports itself is for every component.
        library.packaging().authored().ifPresent(entry -> {
            graph.sheetsInOrder(entry.module()).forEach(all::addSheet);
            base.addAll(graph.ownSheets(entry.module()));
        });
        library.components().forEach(all::add);
        compiled.modules().forEach(module -> module.sheets().forEach(all::addSheet));
        all.sheets.stream().filter(id -> !css(id).isBlank()).forEach(id -> positions.put(id, positions.size()));
    }

    /** Every sheet that has rules. */
    public List<String> all() {
        return List.copyOf(positions.keySet());
    }

    /** The sheets of all that the component renders. */
    public List<String> of(ComponentSource component) {
        Order order = new Order();
        order.add(component);
        return order.sheets.stream()
                .filter(positions::containsKey)
                .sorted(Comparator.comparing(id -> requireNonNull(positions.get(id))))
                .toList();
    }

    /** The base sheets, and those that they need. */
    public List<String> base() {
        return new Order().sheets;
    }

    /** The sheets that Sass or Less copied into one. */
    public List<String> copiedInto(String id) {
        return cut(id).needs().stream()
                .filter(needed -> !requireNonNull(sheets.get(id)).imports().contains(needed))
                .toList();
    }

    public String css(String id) {
        return String.join("\n", cut(id).rules());
    }

    /** The files that went into a sheet, less those that go into every sheet. */
    public List<String> sources(String id) {
        Sheet prelude = sheets.get(BuildPlan.PRELUDE_SHEET);
        return requireNonNull(sheets.get(id)).sources().stream()
                .filter(file -> prelude == null || !prelude.sources().contains(file))
                .toList();
    }

    private Cut cut(String id) {
        Cut known = cuts.get(id);
        if (known != null) {
            return known;
        }
        Sheet sheet = requireNonNull(sheets.get(id), id);
        Cut cut = new Cut(new ArrayList<>(sheet.rules()), new ArrayList<>());
        cuts.put(id, cut);
        // Sass and Less copy an imported sheet in. Where the copy is word for word, the original serves instead.
        for (String loaded : Stream.concat(Stream.of(BuildPlan.PRELUDE_SHEET), sheet.sources().stream())
                .toList()) {
            if (!loaded.equals(id)
                    && sheets.containsKey(loaded)
                    && removeCopies(cut.rules(), cut(loaded).rules())) {
                cut.needs().add(loaded);
            }
        }
        cut.needs().addAll(sheet.imports());
        return cut;
    }

    /** A copy after a layer's declaration stays: moved before it, its own layers would rank lower. */
    private static boolean removeCopies(List<String> rules, List<String> copy) {
        int before = rules.size();
        for (int at = Collections.indexOfSubList(rules, copy);
                at >= 0
                        && !copy.isEmpty()
                        && rules.subList(0, at).stream().noneMatch(rule -> rule.startsWith("@layer"));
                at = Collections.indexOfSubList(rules, copy)) {
            rules.subList(at, at + copy.size()).clear();
        }
        return rules.size() < before;
    }

    private final class Order {
        private final Set<String> entered = new HashSet<>();
        private final Set<ComponentSource> components = new HashSet<>();
        private final List<String> sheets = new ArrayList<>();

        Order() {
            base.forEach(this::addSheet);
        }

        void add(ComponentSource component) {
            if (components.add(component)) {
                graph.of(component).dependsOn().forEach(this::add);
                graph.of(component).sheets().forEach(this::addSheet);
            }
        }

        void addSheet(String id) {
            if (entered.add(id)) {
                cut(id).needs().forEach(this::addSheet);
                sheets.add(id);
            }
        }
    }
}
