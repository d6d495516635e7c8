package dev.nuthatch.bundle.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Components' records without their members: names, dependencies and sizes. */
public final class Outlines {
    private Outlines() {}

    /** For a package that was built here, in the order of the library's components. */
    public static List<Component> ofBuilt(Library library, Code code, ApiFacts facts) {
        ComponentGraph graph = code.graph();
        List<Component> outlines = new ArrayList<>();
        for (ComponentSource component : library.components()) {
            ComponentGraph.Reach reach = graph.of(component);
            String js = reach.modules().stream()
                    .filter(module -> graph.owns(component, module.id()) && module.output() != null)
                    .map(module -> code.compiled().files().get("esm/" + module.output() + ".mjs"))
                    .collect(Collectors.joining());
            String css = reach.sheets().stream()
                    .map(id -> code.joined(List.of(id)).strip())
                    .collect(Collectors.joining());
            outlines.add(outline(
                    component.name(),
                    tagOf(component.name(), requireNonNull(facts.components().get(component.name()))),
                    component.slug(),
                    component.declared(),
                    reach.dependsOn().stream()
                            .map(ComponentSource::name)
                            .sorted()
                            .toList(),
                    graph.dependentsOf(component),
                    size(js, css)));
        }
        return outlines;
    }

    /**
     * For a given package, by name. A component has a size only if it has a script to itself.
     *
     * @param documented the components of the sources that came with it, whose pages and categories they take
     */
    public static List<Component> ofGiven(ApiFacts facts, Map<String, byte[]> files, List<ComponentSource> documented) {
        Map<String, ApiFacts.OfComponent> exported = new TreeMap<>(facts.components());
        exported.keySet().removeIf(Component::isPart);
        Map<String, Long> sharing = exported.values().stream()
                .map(one -> one.script() + " " + one.code())
                .distinct()
                .collect(Collectors.groupingBy(key -> key.substring(0, key.lastIndexOf(' ')), Collectors.counting()));
        Map<String, String> slugs = slugs(List.copyOf(exported.keySet()), documented);
        List<Component> outlines = new ArrayList<>();
        exported.forEach((name, own) -> {
            String script = own.script();
            byte[] code = script != null && sharing.getOrDefault(script, 0L) == 1 ? files.get(script) : null;
            outlines.add(outline(
                    name,
                    givenTagOf(name, own),
                    requireNonNull(slugs.get(name)),
                    documented.stream()
                            .filter(source -> source.slug().equals(slugs.get(name)))
                            .findFirst()
                            .map(ComponentSource::declared)
                            .orElse(ComponentSource.Declared.NOTHING),
                    List.of(),
                    List.of(),
                    code == null ? Component.Size.NONE : size(new String(code, UTF_8), "")));
        });
        return outlines;
    }

    /** A package may export a folder's component with a prefix, as {@code AcmeButton}. */
    private static Map<String, String> slugs(List<String> names, List<ComponentSource> documented) {
        Map<String, String> slugs = new TreeMap<>();
        Set<String> taken = new HashSet<>();
        for (String prefix : List.of("", commonPrefix(names))) {
            for (ComponentSource source : documented) {
                names.stream()
                        .filter(name -> Names.folded(name).equals(Names.folded(prefix + source.name())))
                        .filter(name -> !slugs.containsKey(name) && taken.add(source.slug()))
                        .forEach(name -> slugs.put(name, source.slug()));
            }
        }
        for (String name : names) {
            String slug = Names.kebab(name).replaceAll("[^\\p{L}\\p{N}_-]", "_");
            while (!slugs.containsKey(name) && !taken.add(slug)) {
                slug += "_";
            }
            slugs.putIfAbsent(name, slug);
        }
        return slugs;
    }

    /** The first word of most of the names, or nothing. */
    private static String commonPrefix(List<String> names) {
        return names.stream()
                .collect(Collectors.groupingBy(name -> Names.kebab(name).split("-", 2)[0], Collectors.counting()))
                .entrySet()
                .stream()
                .filter(word -> 2 * word.getValue() > names.size())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    private static String tagOf(String export, ApiFacts.OfComponent facts) {
        return facts.isReact() ? export : Names.kebab(requireNonNullElse(facts.name(), export));
    }

    /** A package that exports its {@code Button} as {@code NButton} registers it with that prefix too. */
    private static String givenTagOf(String export, ApiFacts.OfComponent facts) {
        String tag = tagOf(export, facts);
        return !facts.isReact() && Names.kebab(export).endsWith("-" + tag) ? Names.kebab(export) : tag;
    }

    static Component outline(
            String name,
            String tag,
            String slug,
            ComponentSource.Declared declared,
            List<String> dependsOn,
            List<String> dependents,
            Component.Size size) {
        return new Component(
                name,
                tag,
                slug,
                name,
                null,
                declared.category(),
                null,
                null,
                declared.version(),
                declared.author(),
                dependsOn,
                dependents,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                size,
                List.of());
    }

    private static Component.Size size(String js, String css) {
        return new Component.Size(
                js.getBytes(UTF_8).length, css.getBytes(UTF_8).length, Gzip.of((js + css).getBytes(UTF_8)).length);
    }
}
