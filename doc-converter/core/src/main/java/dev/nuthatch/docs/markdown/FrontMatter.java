package dev.nuthatch.docs.markdown;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The YAML between two {@code ---} at the top of a file.
 *
 * @param values each top-level value as text: a list of scalars is joined with commas, and anything deeper is JSON
 * @param body the file with those lines blank, so that line numbers hold
 * @param data the values as YAML gives them
 * @param keyLines the line of each top-level key
 */
public record FrontMatter(
        Map<String, String> values,
        String body,
        JsonNode data,
        Map<String, Integer> keyLines,
        List<Diagnostic> warnings) {

    private static final String KEY = "[\"']?([\\p{L}\\w][\\p{L}\\w.-]*+)[\"']?:";
    private static final Pattern ENTRY = Pattern.compile(KEY);

    // Without a key on its first line and a closing line, a leading --- is a rule. An empty block needs text after it.
    private static final Pattern BLOCK = Pattern.compile("---[ \\t]*+\\n(?=\\s*+(?:#.*+\\s++){0,20}" + KEY
            + ")(?s:.*?)\\n(?:---|\\.\\.\\.)[ \\t]*+(?:\\n|\\z)|---[ \\t]*+\\n\\s*+---[ \\t]*+\\n(?=\\s*+\\S)");

    /** A top-level key and the lines up to the next one. */
    private record Entry(String key, int line, StringBuilder text) {}

    public FrontMatter(Map<String, String> values, String body) {
        this(values, body, Json.object(), Map.of(), List.of());
    }

    /** How many lines the front matter takes; 0 if there is none. */
    public static int lines(String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        return block.lookingAt() ? (int) block.group().lines().count() : 0;
    }

    public int lineOf(String key) {
        return keyLines.getOrDefault(key, 1);
    }

    FrontMatter withBody(String changed) {
        return new FrontMatter(values, changed, data, keyLines, warnings);
    }

    static FrontMatter split(String path, String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        if (!block.lookingAt()) {
            return new FrontMatter(Map.of(), markdown);
        }
        String yaml = block.group().substring(0, block.group().stripTrailing().lastIndexOf('\n') + 1);
        List<Entry> entries = entries(yaml);
        List<Diagnostic> warnings = new ArrayList<>();
        JsonNode data = read(path, yaml).orElseGet(() -> readEach(path, entries, warnings));
        if (length(data) > 2L * Markdown.MOST_BYTES) {
            warnings.add(Diagnostic.warning(
                            "invalid-front-matter", "The front matter is left out: its aliases make it too large")
                    .at(path, 1));
            data = Json.object();
        }
        Map<String, String> values = new TreeMap<>();
        data.properties().forEach(field -> values.put(field.getKey(), text(field.getValue())));
        values.values().removeIf(String::isEmpty);
        return new FrontMatter(
                values,
                block.group().replaceAll("[^\\n]", "") + markdown.substring(block.end()),
                data,
                entries.stream().collect(Collectors.toMap(Entry::key, Entry::line, (first, last) -> last)),
                warnings);
    }

    /** Empty if the text is not a YAML mapping. Nesting past the limit stays an error. */
    private static Optional<JsonNode> read(String path, String yaml) {
        try {
            return Optional.of(Yaml.read(path, yaml)).filter(JsonNode::isObject);
        } catch (LibraryException e) {
            if (!e.diagnostics().get(0).code().equals("invalid-yaml")) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** One mistake, most often a colon in a title, should not cost the page its other keys. */
    private static JsonNode readEach(String path, List<Entry> entries, List<Diagnostic> warnings) {
        ObjectNode data = Json.object();
        for (Entry entry : entries) {
            String text = entry.text().toString();
            Optional<JsonNode> value = read(path, text).map(one -> one.get(entry.key()));
            if (value.isPresent()) {
                data.set(entry.key(), value.get());
            } else {
                data.put(entry.key(), text.substring(text.indexOf(':') + 1).replaceAll("\\s+", " "));
                warnings.add(
                        invalid("The front matter's " + entry.key() + " is not valid YAML, and is read as plain text")
                                .at(path, entry.line()));
            }
        }
        if (warnings.isEmpty()) {
            warnings.add(invalid("The front matter is not valid YAML, so each top-level key is read on its own")
                    .at(path, 1));
        }
        return data;
    }

    private static Diagnostic invalid(String message) {
        return Diagnostic.warning("invalid-front-matter", message)
                .withHint("Put a space after each key's colon, indent with spaces, and quote a value that holds \": \""
                        + " or starts with a symbol.");
    }

    private static List<Entry> entries(String yaml) {
        List<Entry> entries = new ArrayList<>();
        String[] lines = yaml.split("\n", -1);
        for (int at = 1; at < lines.length; at++) {
            Matcher key = ENTRY.matcher(lines[at]);
            if (key.lookingAt()) {
                entries.add(new Entry(key.group(1), at + 1, new StringBuilder()));
            }
            if (!entries.isEmpty() && !lines[at].startsWith("#")) {
                entries.get(entries.size() - 1).text().append(lines[at]).append('\n');
            }
        }
        return entries;
    }

    private static long length(JsonNode value) {
        return value.asText().length()
                + value.propertyStream()
                        .mapToLong(field -> field.getKey().length())
                        .sum()
                + value.valueStream().mapToLong(FrontMatter::length).sum();
    }

    private static String text(JsonNode value) {
        if (value.isValueNode()) {
            return value.isNull() ? "" : value.asText().strip();
        }
        return value.isArray() && value.valueStream().allMatch(JsonNode::isValueNode)
                ? value.valueStream().map(FrontMatter::text).collect(Collectors.joining(", "))
                : value.toString();
    }
}
