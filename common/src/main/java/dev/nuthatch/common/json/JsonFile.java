package dev.nuthatch.common.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON object that a user wrote. It can name the line of any field, for diagnostics. */
public final class JsonFile {
    private static final ObjectMapper STRICT = JsonMapper.builder(factory())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    private static final ObjectMapper LENIENT = JsonMapper.builder(factory())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final String path;
    private final String text;
    private final ObjectNode root;

    private JsonFile(String path, String text, ObjectMapper mapper) {
        this.path = path;
        this.text = text;
        try (JsonParser parser = mapper.createParser(text)) {
            if (!(read(mapper, parser) instanceof ObjectNode object)) {
                throw new LibraryException(Diagnostic.error("invalid-json", "The file must hold a JSON object")
                        .at(path, 1)
                        .withHint("Start it with { and end it with }."));
            }
            this.root = object;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting|not recognized|bound as).*", "")
                    .replaceFirst("(?s): enable `.*|, from `[^`]*`", "");
            throw new LibraryException(Diagnostic.error("invalid-json", "Not valid JSON: " + cause)
                    .at(path, Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()))
                    .withHint("Look here and on the line above for a missing or extra comma, quote or bracket."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonFactory factory() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Nesting.DEEPEST)
                        .build())
                .build();
    }

    private @Nullable JsonNode read(ObjectMapper mapper, JsonParser parser) throws IOException {
        try {
            return mapper.readTree(parser);
        } catch (StreamConstraintsException e) {
            if (parser.getParsingContext().getNestingDepth() >= Nesting.DEEPEST) {
                throw Nesting.tooDeep(path, parser.currentLocation().getLineNr());
            }
            throw e;
        }
    }

    private JsonFile(String path, String text, ObjectNode root) {
        this.path = path;
        this.text = text;
        this.root = root;
    }

    /** A changed copy, whose diagnostics still name the lines of the file as written. */
    public JsonFile edited(Consumer<ObjectNode> change) {
        ObjectNode copy = root.deepCopy();
        change.accept(copy);
        return new JsonFile(path, text, copy);
    }

    public static JsonFile parse(String path, String text) {
        return new JsonFile(path, text, STRICT);
    }

    /** Allows comments and trailing commas, as {@code tsconfig.json} does. */
    public static JsonFile parseWithComments(String path, String text) {
        return new JsonFile(path, text, LENIENT);
    }

    public String path() {
        return path;
    }

    public ObjectNode root() {
        return root;
    }

    /** The fields of the object at a JSON pointer that hold text; none if there is no such object. */
    public Map<String, String> textFields(String pointer) {
        return Json.texts(root.at(pointer));
    }

    /** Places a diagnostic on the line of the value at a JSON pointer, or on line 1 if there is none. */
    public Diagnostic locate(String pointer, Diagnostic diagnostic) {
        try (JsonParser parser = LENIENT.createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (parser.getParsingContext().pathAsPointer().toString().equals(pointer)) {
                    return diagnostic.at(path, parser.currentTokenLocation().getLineNr());
                }
            }
            return diagnostic.at(path, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public LibraryException fault(String pointer, String code, String message, String hint) {
        return new LibraryException(
                locate(pointer, Diagnostic.error(code, message).withHint(hint)));
    }
}
