package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The {@code demos} object of {@code nuthatch.json}, in a library that a layout has read. */
public final class DemoSettings {
    static final String KEY = "demos";
    static final String FORM =
            "an object with any of setup (a path), styles (a list of paths), stories (true or false) and tags"
                    + " (for each tag's name: a path, a list of paths, \"live\", \"text\" or \"hide\")";

    private final JsonFile file;
    private final JsonNode demos;

    private DemoSettings(JsonFile file) {
        this.file = file;
        this.demos = file.root().path(KEY);
    }

    public static DemoSettings of(SourceTree source) {
        return new DemoSettings(JsonFile.parseWithComments(
                Settings.FILE, source.has(Settings.FILE) ? source.text(Settings.FILE) : "{}"));
    }

    static boolean isValid(JsonNode value) {
        return value.isObject()
                && value.propertyStream().allMatch(field -> switch (field.getKey()) {
                    case "setup" -> field.getValue().isTextual();
                    case "styles" -> isTexts(field.getValue());
                    case "stories" -> field.getValue().isBoolean();
                    case "tags" ->
                        field.getValue().isObject()
                                && field.getValue().valueStream().allMatch(tag -> tag.isTextual() || isTexts(tag));
                    default -> false;
                });
    }

    /** Throws {@code LibraryException} if it names a file that is not there. */
    Optional<String> setup(SourceTree source) {
        return Optional.ofNullable(demos.path("setup").textValue())
                .map(path -> TreePaths.resolve("", path)
                        .filter(source::has)
                        .orElseThrow(() -> file.fault(
                                "/" + KEY + "/setup",
                                "invalid-settings",
                                "There is no file " + path,
                                "Give its path from the library's root, and check that it is committed.")));
    }

    List<String> styles() {
        return texts(demos.path("styles")).stream()
                .map(path -> path.replaceFirst("^\\./", ""))
                .toList();
    }

    public boolean showsStories() {
        return demos.path("stories").asBoolean(true);
    }

    /** What is said of a tag, in either spelling of its name or by a prefix such as {@code el-*}. Empty if nothing is. */
    public List<String> tag(String name) {
        return demos.path("tags")
                .propertyStream()
                .filter(rule -> rule.getKey().endsWith("*")
                        ? Names.kebab(name).startsWith(Names.kebab(rule.getKey().replaceFirst("\\*$", "")))
                        : Names.folded(name).equals(Names.folded(rule.getKey())))
                .min(Comparator.comparing(rule -> rule.getKey().endsWith("*")))
                .map(Map.Entry::getValue)
                .map(DemoSettings::texts)
                .orElse(List.of());
    }

    private static boolean isTexts(JsonNode value) {
        return value.isArray() && value.valueStream().allMatch(JsonNode::isTextual);
    }

    private static List<String> texts(JsonNode value) {
        return (value.isTextual() ? Stream.of(value) : value.valueStream())
                .map(JsonNode::asText)
                .toList();
    }
}
