package dev.nuthatch.common.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.math.BigDecimal;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads the YAML that package managers write, and front matter. */
public final class Yaml {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    /** Aliases of aliases can describe a value of any size. */
    private static final int MOST_REPEATED_VALUES = 1_000_000;

    private final String path;
    private long valuesLeft;

    private Yaml(String path, String text) {
        this.path = path;
        this.valuesLeft = (long) text.length() + MOST_REPEATED_VALUES;
    }

    /** The file's last document. */
    public static JsonNode read(String path, String text) {
        Yaml yaml = new Yaml(path, text);
        try {
            JsonNode last = NODES.objectNode();
            for (Composer documents = new Composer(settings(text), new DepthLimit(path, text)); documents.hasNext(); ) {
                JsonNode document = yaml.json(documents.next(), 0);
                last = document.isNull() ? last : document;
            }
            return last;
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw yaml.invalid(
                    e instanceof MarkedYamlEngineException marked ? marked.getProblemMark() : Optional.empty(),
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** Throws {@link LibraryException} if the text nests too deeply before its first syntax error, if it has one. */
    public static void checkNesting(String path, String text) {
        try {
            new DepthLimit(path, text).forEachRemaining(event -> {});
        } catch (YamlEngineException | IllegalArgumentException invalid) {
            // The caller has a more lenient reader.
        }
    }

    private static LoadSettings settings(String text) {
        // The reader fails on an emoji that straddles the end of its buffer, so the buffer holds the whole text.
        return LoadSettings.builder()
                .setCodePointLimit(64 << 20)
                .setBufferSize(text.length() + 1)
                .build();
    }

    private JsonNode json(Node node, int depth) {
        if (depth > Nesting.DEEPEST) {
            throw Nesting.tooDeep(path, lineOf(node.getStartMark()));
        }
        if (--valuesLeft < 0) {
            throw invalid(node.getStartMark(), "its aliases repeat more than " + MOST_REPEATED_VALUES + " values");
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = NODES.arrayNode();
            sequence.getValue().forEach(item -> array.add(json(item, depth + 1)));
            return array;
        }
        if (node instanceof MappingNode mapping) {
            ObjectNode object = NODES.objectNode();
            for (NodeTuple field : mapping.getValue()) {
                if (!(field.getKeyNode() instanceof ScalarNode key)) {
                    throw invalid(field.getKeyNode().getStartMark(), "a key must be text");
                }
                object.set(key.getValue(), json(field.getValueNode(), depth + 1));
            }
            return object;
        }
        return scalar(node.getTag(), ((ScalarNode) node).getValue());
    }

    private static JsonNode scalar(Tag tag, String text) {
        if (tag.equals(Tag.NULL)) {
            return NODES.nullNode();
        } else if (tag.equals(Tag.BOOL)) {
            return NODES.booleanNode(Boolean.parseBoolean(text));
        }
        // A decimal keeps the last zero of a version such as 3.10.
        return (tag.equals(Tag.INT) || tag.equals(Tag.FLOAT)) && text.matches("-?\\d{1,50}(\\.\\d{1,50})?")
                ? NODES.numberNode(new BigDecimal(text))
                : NODES.textNode(text);
    }

    private LibraryException invalid(Optional<Mark> place, String cause) {
        return new LibraryException(Diagnostic.error("invalid-yaml", "Not valid YAML: " + cause)
                .at(path, lineOf(place))
                .withHint("Look for the marks of a merge conflict, or have the package manager write the file again."));
    }

    private static int lineOf(Optional<Mark> place) {
        return place.map(mark -> mark.getLine() + 1).orElse(1);
    }

    /** The parser's events, cut off before the composer, which recurses, gets too deep. */
    private static final class DepthLimit implements Parser {
        private final String path;
        private final Parser events;
        private int depth;

        DepthLimit(String path, String text) {
            this.path = path;
            this.events = new ParserImpl(settings(text), new StreamReader(settings(text), text));
        }

        @Override
        public Event next() {
            Event event = events.next();
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            if (depth > Nesting.DEEPEST) {
                throw Nesting.tooDeep(path, lineOf(event.getStartMark()));
            }
            return event;
        }

        @Override
        public boolean hasNext() {
            return events.hasNext();
        }

        @Override
        public boolean checkEvent(Event.ID choice) {
            return events.checkEvent(choice);
        }

        @Override
        public Event peekEvent() {
            return events.peekEvent();
        }
    }
}
