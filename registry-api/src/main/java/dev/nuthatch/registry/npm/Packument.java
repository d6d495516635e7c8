package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.web.PublicUrls;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What npm clients are told of a package. */
record Packument(String name, List<PackageRow> rows, List<VersionRow> previews, PublicUrls urls) {

    /** {@code latest} is the highest stable release, or while there is none, the highest prerelease. */
    Map<String, String> distTags() {
        Map<String, String> tags = new TreeMap<>();
        rows.stream()
                .map(row -> new VersionName(row.builtFor))
                .filter(version -> !version.isPreview())
                .max(Comparator.comparing(VersionName::isStable).thenComparing(VersionName::sortKey))
                .ifPresent(version -> tags.put(VersionName.LATEST, version.text()));
        for (VersionRow preview : previews) {
            rows.stream()
                    .filter(row -> row.version.equals(preview.npmVersion))
                    .forEach(row -> tags.put(preview.name, row.version));
        }
        return tags;
    }

    ObjectNode whole() {
        ObjectNode packument = Json.object().put("_id", name).put("name", name);
        packument.putPOJO("dist-tags", distTags());
        ObjectNode versions = packument.putObject("versions");
        ObjectNode time = packument
                .putObject("time")
                .put("created", timeOf(rows.get(0)))
                .put("modified", timeOf(rows.get(rows.size() - 1)));
        for (PackageRow row : rows) {
            versions.set(row.version, manifest(row));
            time.put(row.version, timeOf(row));
        }
        return packument;
    }

    Optional<ObjectNode> version(String versionOrTag) {
        String version = distTags().getOrDefault(versionOrTag, versionOrTag);
        return rows.stream()
                .filter(row -> row.version.equals(version))
                .findFirst()
                .map(this::manifest);
    }

    private ObjectNode manifest(PackageRow row) {
        ObjectNode manifest = Json.read(row.manifest, ObjectNode.class).put("_id", name + "@" + row.version);
        manifest.putObject("dist")
                .put("tarball", urls.npm() + name + "/-/" + row.fileName())
                .put("integrity", row.integrity)
                .put("shasum", row.shasum);
        return manifest;
    }

    private static String timeOf(PackageRow row) {
        return row.publishedAt.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
