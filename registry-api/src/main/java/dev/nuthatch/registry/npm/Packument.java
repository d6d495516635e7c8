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

/**
 * What npm clients are told of a package.
 *
 * @param deprecations the message of each deprecated release
 */
record Packument(
        String name,
        List<PackageRow> rows,
        List<VersionRow> previews,
        Map<String, String> deprecations,
        PublicUrls urls) {
    static final String ABBREVIATED = "application/vnd.npm.install-v1+json";

    private static final List<String> FOR_INSTALLING = List.of(
            "name",
            "version",
            "deprecated",
            "dependencies",
            "optionalDependencies",
            "peerDependencies",
            "peerDependenciesMeta",
            "engines",
            "funding",
            "dist");
    private static final List<String> OF_THE_PACKAGE =
            List.of("description", "keywords", "license", "author", "homepage", "repository", "bugs");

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
        version(VersionName.LATEST).ifPresent(latest -> packument.setAll(latest.retain(OF_THE_PACKAGE)));
        packument.putPOJO("dist-tags", distTags());
        ObjectNode versions = packument.putObject("versions");
        ObjectNode time =
                packument.putObject("time").put("created", timeOf(rows.get(0))).put("modified", modified());
        for (PackageRow row : rows) {
            versions.set(row.version, manifest(row));
            time.put(row.version, timeOf(row));
        }
        return packument;
    }

    /** Only what installing needs. */
    ObjectNode abbreviated() {
        ObjectNode packument = Json.object().put("name", name).put("modified", modified());
        packument.putPOJO("dist-tags", distTags());
        ObjectNode versions = packument.putObject("versions");
        rows.forEach(row -> versions.set(row.version, manifest(row).retain(FOR_INSTALLING)));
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
        Optional.ofNullable(deprecations.getOrDefault(row.version, row.deprecation))
                .ifPresent(message -> manifest.put("deprecated", message));
        manifest.putObject("dist")
                .put("tarball", urls.npm() + name + "/-/" + row.fileName())
                .put("integrity", row.integrity)
                .put("shasum", row.shasum);
        return manifest;
    }

    private String modified() {
        return timeOf(rows.get(rows.size() - 1));
    }

    private static String timeOf(PackageRow row) {
        return row.publishedAt.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
