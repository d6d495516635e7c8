package dev.nuthatch.cli.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a package says besides its API.
 *
 * @param manifest its {@code package.json}
 * @param docs the page of each component, by folded tag, from its {@code web-types.json}
 */
public record Published(Set<String> paths, JsonNode manifest, Map<String, String> docs) {
    static Published of(GivenPackage given) {
        JsonNode manifest = given.manifest().file().root();
        Map<String, byte[]> files = given.files();
        JsonNode stated = manifest.path("web-types");
        Map<String, String> docs = new TreeMap<>();
        TreePaths.resolve("", (stated.isArray() ? stated.path(0) : stated).asText("web-types.json"))
                .map(files::get)
                .ifPresent(webTypes -> addDocs(webTypes, docs));
        return new Published(new TreeSet<>(files.keySet()), manifest, docs);
    }

    private static void addDocs(byte[] webTypes, Map<String, String> docs) {
        JsonNode html;
        try {
            html = Json.read(GivenPackage.textOf("web-types.json", webTypes), JsonNode.class)
                    .at("/contributions/html");
        } catch (UncheckedIOException | LibraryException alreadyReported) {
            return;
        }
        Stream.of("vue-components", "elements", "tags")
                .flatMap(list -> html.path(list).valueStream())
                .filter(tag -> tag.hasNonNull("doc-url"))
                .forEach(tag -> docs.put(
                        Names.folded(tag.path("name").asText()),
                        tag.path("doc-url").asText()));
    }
}
