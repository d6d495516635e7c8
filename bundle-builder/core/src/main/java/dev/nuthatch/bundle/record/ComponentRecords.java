package dev.nuthatch.bundle.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.plan.ComponentGraph;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.ApiTable.Row;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the two: the source says which members exist, and the docs what they mean. */
public final class ComponentRecords {
    private static final Pattern VARIABLE = Pattern.compile("var\\(\\s*(--[\\w-]+)");

    private final DocumentedApi docs;
    private final ComponentGraph graph;
    private final Map<String, String> scripts;
    private final Code code;

    public ComponentRecords(DocumentedApi docs, Code code) {
        this.docs = docs;
        this.graph = code.graph();
        this.scripts = code.compiled().files();
        this.code = code;
    }

    /**
     * Adds the events that the docs list and that a component it renders declares. A listener that a component does not
     * take falls through to its root, as a dialog's {@code opened} does to its popup.
     */
    public Protocol.Facts withInheritedEvents(
            ComponentSource component, Function<ComponentSource, Protocol.Facts> factsOf) {
        Set<String> documented = docs.rows(component, Kind.EVENTS).keySet();
        Stream<Protocol.Member> inherited = graph.of(component).dependsOn().stream()
                .flatMap(inner -> factsOf.apply(inner).events().stream())
                .filter(event -> documented.contains(Names.folded(event.name()))
                        && !event.name().startsWith("update:"));
        Protocol.Facts own = factsOf.apply(component);
        return own.withEvents(Stream.concat(own.events().stream(), inherited).toList());
    }

    public Component of(ComponentSource component, Protocol.Facts facts) {
        ComponentGraph.Reach reach = graph.of(component);
        String js = reach.modules().stream()
                .filter(module -> graph.owns(component, module.id()) && module.output() != null)
                .map(module -> scripts.get("esm/" + module.output() + ".mjs"))
                .collect(Collectors.joining());
        String css = reach.sheets().stream()
                .map(id -> code.joined(List.of(id)).strip())
                .collect(Collectors.joining());
        Optional<SiteIndex.Translation> page = docs.page(component);
        Map<String, Row> props = docs.rows(component, Kind.PROPS);
        return new Component(
                component.name(),
                Names.kebab(requireNonNullElse(facts.name(), component.name())),
                component.slug(),
                page.map(SiteIndex.Translation::title).orElse(component.name()),
                page.map(SiteIndex.Translation::description)
                        .filter(text -> !text.isEmpty())
                        .orElse(null),
                page.map(SiteIndex.Translation::category)
                        .orElse(component.declared().category()),
                null,
                null,
                component.declared().version(),
                component.declared().author(),
                reach.dependsOn().stream().map(ComponentSource::name).sorted().toList(),
                graph.dependentsOf(component),
                facts.props().stream()
                        .map(prop -> prop(prop, Optional.ofNullable(props.get(Names.folded(prop.name())))))
                        .toList(),
                members(facts.events(), docs.rows(component, Kind.EVENTS), Names::event),
                members(facts.slots(), docs.rows(component, Kind.SLOTS), UnaryOperator.identity()),
                methods(facts.methods(), docs.rows(component, Kind.METHODS)),
                cssVariables(component, css),
                size(js, css),
                facts.unknown());
    }

    private static Component.Prop prop(Protocol.Member source, Optional<Row> row) {
        List<String> values = requireNonNullElse(source.values(), List.of());
        Component.Member described = member(Names.kebab(source.name()), source.description(), row);
        return new Component.Prop(
                described.name(),
                source.type(),
                values.isEmpty() ? row.map(Row::values).orElse(values) : values,
                source.defaultValue(),
                source.required(),
                described.description(),
                described.since(),
                described.deprecated());
    }

    private static List<Component.Member> members(
            List<Protocol.Member> source, Map<String, Row> rows, UnaryOperator<String> spelling) {
        Map<String, Component.Member> members = new LinkedHashMap<>();
        for (Protocol.Member member : source) {
            members.computeIfAbsent(
                    spelling.apply(member.name()),
                    name -> member(name, member.description(), Optional.ofNullable(rows.get(Names.folded(name)))));
        }
        return List.copyOf(members.values());
    }

    /** Whatever {@code setup} returns can be called through a ref, so here the docs may add to the source. */
    private static List<Component.Member> methods(List<Protocol.Member> exposed, Map<String, Row> rows) {
        List<Component.Member> methods = new ArrayList<>(members(exposed, rows, UnaryOperator.identity()));
        Set<String> known =
                methods.stream().map(method -> Names.folded(method.name())).collect(Collectors.toSet());
        rows.forEach((key, row) -> {
            if (!known.contains(key)) {
                methods.add(member(row.name(), null, Optional.of(row)));
            }
        });
        return methods;
    }

    private static Component.Member member(String name, @Nullable String comment, Optional<Row> row) {
        return new Component.Member(
                name,
                row.map(Row::description).filter(text -> !text.isEmpty()).orElse(comment),
                row.map(Row::since).orElse(null),
                row.map(Row::deprecated).orElse(false) || (comment != null && comment.contains("@deprecated")));
    }

    /** Those that the docs list, and those that its sheets read and that bear its name. */
    private List<Component.CssVariable> cssVariables(ComponentSource component, String css) {
        Map<String, Component.CssVariable> variables = new LinkedHashMap<>();
        docs.rows(component, Kind.CSS_VARIABLES)
                .values()
                .forEach(row -> variables.put(
                        row.name(),
                        new Component.CssVariable(
                                row.name(),
                                row.defaultValue(),
                                row.description().isEmpty() ? null : row.description())));
        VARIABLE.matcher(css)
                .results()
                .map(match -> match.group(1))
                .filter(name -> Names.folded(name).contains(Names.folded(component.slug())))
                .forEach(name -> variables.putIfAbsent(name, new Component.CssVariable(name, null, null)));
        return List.copyOf(variables.values());
    }

    private static Component.Size size(String js, String css) {
        return new Component.Size(
                js.getBytes(UTF_8).length, css.getBytes(UTF_8).length, Gzip.of((js + css).getBytes(UTF_8)).length);
    }
}
