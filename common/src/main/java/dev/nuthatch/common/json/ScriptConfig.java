package dev.nuthatch.common.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;

/** A configuration script's default export as JSON. What is unknown is null: use {@link ScriptValues} to tell which. */
public final class ScriptConfig {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private ScriptConfig() {}

    public static JsonNode read(String path, String text) {
        return json(ScriptValues.defaultExport(path, text));
    }

    private static JsonNode json(Value value) {
        if (value instanceof Value.Text text) {
            return NODES.textNode(text.value());
        } else if (value instanceof Value.Numeric number) {
            return NODES.numberNode(number.value());
        } else if (value instanceof Value.Bool bool) {
            return NODES.booleanNode(bool.value());
        } else if (value instanceof Value.Items items) {
            return NODES.arrayNode()
                    .addAll(items.values().stream().map(ScriptConfig::json).toList());
        } else if (value instanceof Value.Fields fields) {
            ObjectNode object = NODES.objectNode();
            fields.values().forEach((name, field) -> object.set(name, json(field)));
            return object;
        }
        return NODES.nullNode();
    }
}
