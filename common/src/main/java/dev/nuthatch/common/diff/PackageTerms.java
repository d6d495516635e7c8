package dev.nuthatch.common.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semver4j.Semver;

/**
 * What a package's manifest promises and demands.
 *
 * @param subpaths the keys of its {@code exports}; with none, {@code .} and {@code ./*}
 * @param peers the range of each peer dependency
 */
public record PackageTerms(List<String> subpaths, Map<String, String> peers) {
    private static final String EVERY_FILE = "./*";
    private static final Pattern VERSION = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?");

    static PackageTerms of(JsonNode manifest) {
        JsonNode exports = manifest.path("exports");
        List<String> keys = exports.propertyStream()
                .filter(entry ->
                        entry.getKey().startsWith(".") && !entry.getValue().isNull())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        return new PackageTerms(
                !keys.isEmpty() ? keys : manifest.hasNonNull("exports") ? List.of(".") : List.of(".", EVERY_FILE),
                Json.texts(manifest.path("peerDependencies")));
    }

    /** @param isTold whether a subpath came or went with a component, whose own change says so */
    List<Change> changesTo(PackageTerms now, Predicate<String> isTold) {
        List<Change> changes = new ArrayList<>();
        subpaths.stream()
                .filter(path -> !now.offers(path) && !isTold.test(path))
                .forEach(path -> changes.add(Change.presence(null, "subpath", path, false)));
        now.subpaths.stream()
                .filter(path -> !offers(path) && !isTold.test(path))
                .forEach(path -> changes.add(Change.presence(null, "subpath", path, true)));
        new TreeMap<>(now.peers).forEach((name, range) -> {
            String was = peers.get(name);
            if (was == null) {
                changes.add(Change.presence(null, "peer", name, true));
            } else if (loses(was, range) || loses(range, was)) {
                changes.add(
                        new Change(null, "peer", name, Change.Type.CHANGED, loses(was, range), "range", was, range));
            }
        });
        return changes;
    }

    private boolean offers(String path) {
        return subpaths.contains(path)
                || subpaths.stream().anyMatch(key -> {
                    int star = key.indexOf('*');
                    return star >= 0
                            && path.startsWith(key.substring(0, star))
                            && path.endsWith(key.substring(star + 1));
                });
    }

    /** Two ranges can differ only at or beside a version that one of them names. */
    private static boolean loses(String was, String now) {
        return !was.equals(now)
                && VERSION.matcher("0 " + was + " " + now)
                        .results()
                        .map(found -> Semver.create(
                                Integer.parseInt(found.group(1)),
                                found.group(2) == null ? 0 : Integer.parseInt(found.group(2)),
                                found.group(3) == null ? 0 : Integer.parseInt(found.group(3))))
                        .flatMap(named -> Stream.of(named, named.nextPatch(), named.nextMinor(), named.nextMajor()))
                        .anyMatch(version -> version.satisfies(was) && !version.satisfies(now));
    }
}
