package dev.nuthatch.bundle.pack;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What editors read to complete and explain tags: web-types for JetBrains' IDEs, and Vetur's two files. */
record EditorFiles(Compilation built) {
    static final String WEB_TYPES = "dist/web-types.json";
    static final String TAGS = "dist/vetur/tags.json";
    static final String ATTRIBUTES = "dist/vetur/attributes.json";

    void addTo(PackageFiles files) {
        ObjectNode webTypes = Json.object()
                .put("framework", "vue")
                .put("name", built.library().manifest().name())
                .put("version", built.version());
        // The form with "tags" is the one that every version of the IDEs reads.
        ArrayNode webTags = webTypes.putObject("contributions")
                .putObject("html")
                .put("types-syntax", "typescript")
                .put("description-markup", "none")
                .putArray("tags");
        ObjectNode tags = Json.object();
        ObjectNode attributes = Json.object();
        for (Component component : built.tags()) {
            webTags.add(webTag(component));
            described(tags.putObject(component.tag()), component.description())
                    .putPOJO(
                            "attributes",
                            component.props().stream().map(Component.Prop::name).toList());
            for (Component.Prop prop : component.props()) {
                ObjectNode attribute = described(
                                attributes.putObject(component.tag() + "/" + prop.name()), prop.description())
                        .put("type", requireNonNullElse(prop.type(), "any"));
                if (!prop.values().isEmpty()) {
                    attribute.putPOJO("options", prop.values());
                }
            }
        }
        files.put(WEB_TYPES, Json.pretty(webTypes));
        files.put(TAGS, Json.pretty(tags));
        files.put(ATTRIBUTES, Json.pretty(attributes));
    }

    private ObjectNode webTag(Component component) {
        ObjectNode tag = described(Json.object().put("name", component.tag()), component.description());
        tag.putObject("source").put("module", built.library().manifest().name()).put("symbol", component.name());
        ArrayNode attributes = tag.putArray("attributes");
        for (Component.Prop prop : component.props()) {
            ObjectNode attribute = described(attributes.addObject().put("name", prop.name()), prop.description())
                    .put("required", prop.required());
            Optional.ofNullable(prop.defaultValue()).ifPresent(initial -> attribute.put("default", initial));
            attribute.putObject("value").put("kind", "expression").put("type", requireNonNullElse(prop.type(), "any"));
        }
        members(tag.putArray("events"), component.events());
        members(tag.putArray("slots"), component.slots());
        return tag;
    }

    private static void members(ArrayNode list, List<Component.Member> members) {
        members.forEach(member -> described(list.addObject().put("name", member.name()), member.description()));
    }

    private static ObjectNode described(ObjectNode node, @Nullable String description) {
        return description == null ? node : node.put("description", description);
    }
}
