package dev.nuthatch.bundle.record;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words about members from elsewhere than the docs and the declarations, which both come first. */
public final class Notes {
    private final Map<String, Note> notes = new HashMap<>();
    private final Map<String, List<List<String>>> unions = new HashMap<>();

    /** {@code deprecation} is null unless the member is deprecated, and may be empty. */
    public record Note(
            @Nullable String description,
            @Nullable String since,
            @Nullable String deprecation) {
        static final Note NONE = new Note(null, null, null);

        Note or(Note other) {
            return new Note(
                    description != null && !description.isEmpty() ? description : other.description,
                    since != null ? since : other.since,
                    deprecation != null && (!deprecation.isEmpty() || other.deprecation == null)
                            ? deprecation
                            : other.deprecation);
        }
    }

    /** From the editor file that many packages ship, in either of its two forms. */
    public static Notes ofWebTypes(JsonNode webTypes) {
        Notes found = new Notes();
        JsonNode html = webTypes.at("/contributions/html");
        Stream.of("tags", "vue-components", "elements")
                .flatMap(list -> html.path(list).valueStream())
                .forEach(tag -> {
                    String owner = tag.path("name").asText();
                    found.notes.put(Names.folded(owner), noteIn(tag));
                    Map.of(
                                    "/attributes",
                                    Kind.PROP,
                                    "/props",
                                    Kind.PROP,
                                    "/events",
                                    Kind.EVENT,
                                    "/js/events",
                                    Kind.EVENT,
                                    "/slots",
                                    Kind.SLOT)
                            .forEach((pointer, kind) -> tag.at(pointer)
                                    .forEach(member -> found.add(
                                            owner, kind, member.path("name").asText(), noteIn(member))));
                });
        return found;
    }

    /** From the records that an earlier Nuthatch made of the same release. */
    public static Notes ofRecords(List<Component> records) {
        Notes found = new Notes();
        for (Component record : records) {
            found.unions.put(
                    record.name(),
                    record.props().stream().map(Component.Prop::values).toList());
            record.props()
                    .forEach(prop -> found.add(
                            record.name(),
                            Kind.PROP,
                            prop.name(),
                            earlier(prop.description(), prop.since(), prop.deprecated())));
            Map.of(Kind.EVENT, record.events(), Kind.SLOT, record.slots(), Kind.METHOD, record.methods())
                    .forEach((kind, members) -> members.forEach(member -> found.add(
                            record.name(),
                            kind,
                            member.name(),
                            earlier(member.description(), member.since(), member.deprecated()))));
        }
        return found;
    }

    /** @param component its name or its tag */
    public void add(String component, Kind kind, String name, Note note) {
        notes.putIfAbsent(keyOf(component, kind, name), note);
    }

    /** Notes the order in which a component's source writes its unions. */
    public void addSource(String component, String code) {
        unions.put(component, WrittenOrder.unionsIn(code));
    }

    List<List<String>> unionsOf(Component component) {
        return unions.getOrDefault(component.name(), List.of());
    }

    Note of(Component component, Kind kind, String name) {
        return Stream.of(component.name(), component.tag())
                .map(owner -> notes.getOrDefault(keyOf(owner, kind, name), Note.NONE))
                .reduce(Note.NONE, Note::or);
    }

    Optional<String> describe(Component component) {
        return Stream.of(component.name(), component.tag())
                .flatMap(owner -> Stream.ofNullable(
                        notes.getOrDefault(Names.folded(owner), Note.NONE).description()))
                .findFirst();
    }

    private static String keyOf(String component, Kind kind, String name) {
        return Names.folded(component) + " " + kind + " " + Names.folded(name);
    }

    private static Note earlier(@Nullable String description, @Nullable String since, boolean deprecated) {
        return new Note(description, since, deprecated ? "" : null);
    }

    private static Note noteIn(JsonNode item) {
        JsonNode deprecated = item.path("deprecated");
        String description = item.path("description").asText("").strip();
        return new Note(
                description.isEmpty() ? null : description,
                item.path("since").textValue(),
                deprecated.asBoolean() ? "" : deprecated.textValue());
    }
}
