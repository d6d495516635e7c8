package dev.nuthatch.bundle.record;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.record.Notes.Note;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.ApiTable.Row;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the two: the package says which members exist, and the docs what they mean. */
public final class ComponentRecords {
    private final ApiFacts facts;
    private final DocumentedApi docs;
    private final Notes notes;
    private final BlobStore blobs;
    private final CssVariables variables;
    private final List<Component> records;

    /**
     * @param outlines the components, from {@link Outlines} or an earlier record. Their members are not used
     * @param sheets the package's CSS
     */
    public ComponentRecords(
            List<Component> outlines,
            ApiFacts facts,
            Collection<String> sheets,
            DocumentedApi docs,
            Notes notes,
            BlobStore blobs) {
        this.facts = facts;
        this.docs = docs;
        this.notes = notes;
        this.blobs = blobs;
        this.variables = new CssVariables(
                sheets,
                outlines.stream()
                        .filter(outline -> !Component.isPart(outline.name()))
                        .toList());
        this.records =
                Parts.addedTo(outlines, facts).stream().map(this::complete).toList();
    }

    /** In the order of the outlines, each followed by its parts. */
    public List<Component> all() {
        return records;
    }

    /**
     * Where the docs and one record disagree.
     *
     * @param sources as for {@link Drift#of}
     */
    public List<Diagnostic> drift(Component record, Supplier<Map<String, String>> sources) {
        ApiFacts.OfComponent own = requireNonNull(facts.components().get(record.name()));
        return own.isReact() ? ReactDrift.of(docs, record, own.inherited(), sources) : Drift.of(docs, record, sources);
    }

    /** The records and all that a diff compares, by path in the output tree. */
    public Map<String, String> files() {
        Map<String, Signature> exports = new TreeMap<>();
        facts.exports().forEach((name, export) -> exports.put(name, Signatures.of(name, export)));
        Map<String, Map<String, String>> types = new TreeMap<>();
        facts.components().forEach((name, component) -> types.put(name, new TreeMap<>(component.types())));
        Map<String, String> files = new HashMap<>(Map.of(
                BundleFiles.TYPES, blobs.putJson(types),
                BundleFiles.COMPONENTS, blobs.putText(Json.pretty(records)),
                BundleFiles.DECLARED,
                        new Declared(exports, variables.all(), new TreeMap<>(facts.traits())).storeIn(blobs)));
        for (Component record : records) {
            String hash = requireNonNull(record.signature());
            files.put(BundleFiles.SIGNATURES + "/" + hash, hash);
        }
        return files;
    }

    private Component complete(Component outline) {
        ApiFacts.OfComponent own = requireNonNull(facts.components().get(outline.name()));
        Optional<SiteIndex.Translation> page = docs.page(outline);
        return new Component(
                outline.name(),
                outline.tag(),
                outline.folder(),
                page.map(SiteIndex.Translation::title).orElse(outline.title()),
                page.map(SiteIndex.Translation::description)
                        .filter(text -> !text.isEmpty())
                        .or(() -> notes.describe(outline))
                        .orElse(outline.description()),
                page.map(SiteIndex.Translation::category).orElse(outline.category()),
                null,
                null,
                outline.declaredVersion(),
                outline.author(),
                outline.dependsOn(),
                outline.dependents(),
                props(outline, own),
                events(outline, own),
                members(outline, own, Kind.SLOT, ApiTable.Kind.SLOTS),
                members(outline, own, Kind.METHOD, ApiTable.Kind.METHODS).stream()
                        .filter(method -> !method.internal() || method.description() != null)
                        .toList(),
                cssVariables(outline),
                outline.size(),
                own.unknown().stream().map(Kind::plural).sorted().toList(),
                blobs.putJson(Signatures.of(own, variables.of(outline))),
                own.inherits(),
                Parts.aliasOf(outline.name(), facts).orElse(null));
    }

    private List<Component.Prop> props(Component outline, ApiFacts.OfComponent own) {
        Map<String, Row> rows = docs.rows(outline, ApiTable.Kind.PROPS);
        Stream<Component.Prop> props = own.all(Kind.PROP).stream().map(prop -> {
            Row row = rows.get(Names.folded(prop.name()));
            Note note = noteOn(outline, prop, row);
            WrittenOrder written = new WrittenOrder(prop.type(), requireNonNullElse(prop.values(), List.of()))
                    .like(notes.unionsOf(outline));
            List<String> values = written.values();
            Signature.Initial initial = prop.initial();
            return new Component.Prop(
                    Signatures.spelling(own, prop),
                    written.type(),
                    values.isEmpty() && row != null ? row.values() : values,
                    initial == null ? prop.statedDefault() : initial.text(),
                    prop.required(),
                    note.description(),
                    note.since(),
                    note.deprecation() != null,
                    words(note.deprecation()));
        });
        return distinct(props, Component.Prop::name);
    }

    /**
     * Adds the events that the docs list and that a component it renders declares. A listener that a component does not
     * take falls through to its root, as a dialog's {@code opened} does to its popup.
     */
    private List<Component.Member> events(Component outline, ApiFacts.OfComponent own) {
        Map<String, Row> rows = docs.rows(outline, ApiTable.Kind.EVENTS);
        Stream<Component.Member> inherited = outline.dependsOn().stream()
                .flatMap(inner -> Stream.ofNullable(facts.components().get(inner)))
                .flatMap(inner -> inner.all(Kind.EVENT).stream())
                .filter(event -> rows.containsKey(Names.folded(event.name()))
                        && !event.name().startsWith("update:"))
                .map(event -> member(outline, Signatures.spelling(own, event), event, rows, true));
        return distinct(
                Stream.concat(members(outline, own, Kind.EVENT, ApiTable.Kind.EVENTS).stream(), inherited),
                Component.Member::name);
    }

    private List<Component.Member> members(
            Component outline, ApiFacts.OfComponent own, Kind kind, ApiTable.Kind table) {
        Map<String, Row> rows = docs.rows(outline, table);
        return own.all(kind).stream()
                .map(member -> member(outline, Signatures.spelling(own, member), member, rows, member.internal()))
                .toList();
    }

    private Component.Member member(
            Component outline, String name, ApiFacts.Member member, Map<String, Row> rows, boolean internal) {
        Note note = noteOn(outline, member, rows.get(Names.folded(name)));
        return new Component.Member(
                name,
                note.description(),
                note.since(),
                note.deprecation() != null,
                words(note.deprecation()),
                member.type(),
                internal);
    }

    private Note noteOn(Component outline, ApiFacts.Member member, @Nullable Row row) {
        return (row == null ? Note.NONE : new Note(row.description(), row.since(), row.deprecated() ? "" : null))
                .or(new Note(member.description(), member.since(), member.deprecation()))
                .or(notes.of(outline, member.kind(), member.name()));
    }

    /** Those that bear its name, and others of the package that its docs list. */
    private List<Component.CssVariable> cssVariables(Component outline) {
        Stream<Component.CssVariable> documented = docs.rows(outline, ApiTable.Kind.CSS_VARIABLES).values().stream()
                .filter(row -> variables.has(row.name()))
                .map(row -> new Component.CssVariable(
                        row.name(),
                        row.defaultValue() == null ? variables.valueOf(row.name()) : row.defaultValue(),
                        words(row.description())));
        Stream<Component.CssVariable> named = variables.of(outline).stream()
                .map(name -> new Component.CssVariable(name, variables.valueOf(name), null));
        return distinct(Stream.concat(documented, named), Component.CssVariable::name);
    }

    private static @Nullable String words(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }

    private static <T> List<T> distinct(Stream<T> items, Function<T, String> name) {
        Map<String, T> first = new LinkedHashMap<>();
        items.forEachOrdered(item -> first.putIfAbsent(name.apply(item), item));
        return List.copyOf(first.values());
    }
}
