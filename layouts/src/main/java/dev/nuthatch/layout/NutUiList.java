package dev.nuthatch.layout;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NutUI's {@code config.json}. */
final class NutUiList implements ComponentList {
    static final String FILE = "src/config.json";
    static final Conventions.Listing LISTING = new Conventions.Listing(FILE, NutUiList::new);

    /** With a space for any byte-order mark, so that offsets are those of the file. */
    private final String json;

    private final JsonNode root;

    private NutUiList(String text) {
        this.json = text.replace('\ufeff', ' ');
        this.root = JsonFile.parse(FILE, json).root();
    }

    /** A flat list has the components themselves where others have groups. */
    private boolean isFlat() {
        return root.at("/nav/0").has("type") && !root.at("/nav/0").has("packages");
    }

    @Override
    public List<String> categories() {
        if (isFlat()) {
            return List.of();
        }
        return root.has("nav")
                ? root.path("nav")
                        .valueStream()
                        .map(group -> group.path("name").asText())
                        .toList()
                : root.path("sorts").valueStream().map(JsonNode::asText).toList();
    }

    @Override
    public boolean has(String name) {
        return Stream.concat(Stream.of(root), root.path("nav").valueStream())
                .flatMap(group ->
                        isFlat() ? Stream.of(group) : group.path("packages").valueStream())
                .anyMatch(item -> item.path("name").asText().equalsIgnoreCase(name));
    }

    @Override
    public Insertion adding(Item component) {
        int group = groupOf(component.category());
        ObjectNode item = Json.object().put("version", "1.0.0").put("name", component.name());
        if (root.has("nav")) {
            item.put("cName", component.title())
                    .put("desc", component.description())
                    .put("type", "component")
                    .put("show", true)
                    .put("taro", false);
            if (component.hasIndex()) {
                item.put("setup", true);
            }
        } else {
            item.put("chnName", component.title())
                    .put("desc", component.description())
                    .put("type", "component")
                    .put("sort", String.valueOf(group))
                    .put("showDemo", true);
        }
        return appended(
                isFlat() ? "/nav" : root.has("nav") ? "/nav/" + group + "/packages" : "/packages",
                item.put("author", component.author()));
    }

    private int groupOf(String category) {
        List<String> names = categories();
        return category.isEmpty()
                ? 0
                : IntStream.range(0, names.size())
                        .filter(i -> Stream.of(
                                        names.get(i),
                                        root.path("nav").path(i).path("enName").asText())
                                .anyMatch(category::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                FILE + " has no category '" + category + "'. It has " + String.join(", ", names)));
    }

    private Insertion appended(String pointer, ObjectNode item) {
        int lastStart = -1;
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String at = parser.getParsingContext().pathAsPointer().toString();
                int offset = (int) parser.currentTokenLocation().getCharOffset();
                if (token == JsonToken.START_OBJECT && at.matches(Pattern.quote(pointer) + "/\\d+")) {
                    lastStart = offset;
                } else if (token == JsonToken.END_ARRAY && at.equals(pointer)) {
                    int end = json.substring(0, offset).stripTrailing().length();
                    return new Insertion(
                            end,
                            lastStart < 0
                                    ? Json.text(item)
                                    : ","
                                            + spaceAt(json.substring(0, lastStart)
                                                    .stripTrailing()
                                                    .length()) + like(lastStart, end, item));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalArgumentException(FILE + " has no list at " + pointer);
    }

    /** The item, spaced as the one between two offsets is. */
    private String like(int start, int end, ObjectNode item) {
        String inside = spaceAt(start + 1);
        String colon = json.substring(start, end).contains("\": ") ? ": " : ":";
        String comma = "," + (inside.isEmpty() ? colon.substring(1) : inside);
        return item.propertyStream()
                .map(field -> Json.text(field.getKey()) + colon + field.getValue())
                .collect(Collectors.joining(
                        comma,
                        "{" + inside,
                        spaceAt(json.substring(0, end - 1).stripTrailing().length()) + "}"));
    }

    private String spaceAt(int offset) {
        return json.substring(
                        offset,
                        json.length() - json.substring(offset).stripLeading().length())
                .replaceAll("\r*\n|\r", "\n");
    }
}
