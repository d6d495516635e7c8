package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.semver4j.Semver;
import org.semver4j.range.RangeList;
import org.semver4j.range.RangeListFactory;

/** The part of an upstream package's packument that an import needs. */
public record UpstreamPackument(List<UpstreamVersion> versions, Map<String, String> distTags) {
    private static final ObjectMapper JSON = new ObjectMapper();
    /** npm's own limit on a version, which also keeps the parser's recursion short. */
    private static final int LONGEST_RANGE = 256;

    /** One version at a time, because a packument can have a hundred megabytes. */
    static UpstreamPackument read(String name, InputStream json) throws IOException {
        Map<String, JsonNode> manifests = new LinkedHashMap<>();
        Map<String, Map<String, String>> tables = new HashMap<>();
        try (JsonParser parser = JSON.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(parser, "Not an object");
            }
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                boolean object = parser.nextToken() == JsonToken.START_OBJECT;
                if (object && field.equals("versions")) {
                    for (String version = parser.nextFieldName(); version != null; version = parser.nextFieldName()) {
                        parser.nextToken();
                        if (JSON.<JsonNode>readTree(parser) instanceof ObjectNode manifest) {
                            manifests.put(version, manifest.retain("dist", "deprecated"));
                        }
                    }
                } else if (object && (field.equals("time") || field.equals("dist-tags"))) {
                    tables.put(field, Json.texts(JSON.readTree(parser)));
                } else {
                    parser.skipChildren();
                }
            }
        }
        Map<String, String> times = tables.getOrDefault("time", Map.of());
        return new UpstreamPackument(
                manifests.entrySet().stream()
                        .map(one -> UpstreamVersion.of(name, one.getKey(), one.getValue(), times.get(one.getKey())))
                        .toList(),
                tables.getOrDefault("dist-tags", Map.of()));
    }

    /** Those that a range or a dist-tag names, lowest first. As in npm, a range takes a prerelease only if it names one of that version. */
    public List<UpstreamVersion> matching(String range) {
        String wanted = distTags.getOrDefault(range, range);
        Predicate<String> matches =
                versions.stream().anyMatch(one -> one.version().equals(wanted)) ? wanted::equals : rangeOf(wanted);
        return versions.stream()
                .filter(one -> VersionName.ofRelease(one.version()).isPresent() && matches.test(one.version()))
                .sorted(Comparator.comparing(one ->
                        VersionName.ofRelease(one.version()).orElseThrow().sortKey()))
                .toList();
    }

    private static Predicate<String> rangeOf(String range) {
        try {
            if (range.length() <= LONGEST_RANGE && range.matches("[\\s<>=~^v]*[\\d*xX][\\w\\s<>=~^*.|+-]*")) {
                RangeList ranges = RangeListFactory.create(range);
                if (!ranges.get().isEmpty()) {
                    return version -> Optional.ofNullable(Semver.parse(version))
                            .filter(ranges::isSatisfiedBy)
                            .isPresent();
                }
            }
        } catch (IllegalArgumentException | ArithmeticException unreadable) {
            throw notARange(range);
        }
        throw notARange(range);
    }

    private static Problem notARange(String range) {
        return Problem.badRequest(
                "'" + range + "' is neither a range of versions, such as ^2.9.3, nor one of the package's dist-tags");
    }
}
