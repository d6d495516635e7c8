package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.web.PublicUrls;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What npm clients are told of a package.
 *
 * @param setTags the dist-tags that were set, as opposed to computed
 * @param deprecations the message of each deprecated release
 */
record Packument(
        String name,
        List<PackageRow> rows,
        Map<String, String> setTags,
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
            "bundleDependencies",
            "acceptDependencies",
            "bin",
            "directories",
            "engines",
            "os",
            "cpu",
            "libc",
            "hasInstallScript",
            "_hasShrinkwrap",
            "funding",
            "dist");
    /** An imported version has the time at which the upstream registry got it. */
    private static final Comparator<PackageRow> BY_TIME = Comparator.comparing(row -> row.publishedAt);

    private static final List<String> OF_THE_PACKAGE =
            List.of("description", "keywords", "license", "author", "homepage", "repository", "bugs");

    Map<String, String> distTags() {
        Map<String, String> tags = new TreeMap<>(setTags);
        DistTags.highest(rows).ifPresent(version -> tags.putIfAbsent(VersionName.LATEST, version));

        for (VersionRow preview : previews) {
            rows.stream()
                    .filter(row -> row.version.equals(preview.npmVersion))
                    .forEach(row -> tags.put(preview.name, row.version));
        }
        return tags;
    }

    /** {@code readmes} gives the README of a release. */
    ObjectNode whole(Function<String, Optional<Readmes.Readme>> readmes) {
        ObjectNode packument = Json.object().put("_id", name).put("name", name);
        version(VersionName.LATEST).ifPresent(manifest -> packument.setAll(manifest.retain(OF_THE_PACKAGE)));
        packument.putPOJO("dist-tags", distTags());
        ObjectNode versions = packument.putObject("versions");
        ObjectNode time = packument
                .putObject("time")
                .put("created", timeOf(Collections.min(rows, BY_TIME)))
                .put("modified", modified());
        for (PackageRow row : rows) {
            versions.set(row.version, manifest(row));
            time.put(row.version, timeOf(row));
        }
        String latest = distTags().get(VersionName.LATEST);
        Optional.ofNullable(latest).flatMap(readmes).ifPresent(readme -> {
            packument.put("readme", readme.text()).put("readmeFilename", readme.file());
            // Where pnpm looks for it.
            versions.withObjectProperty(latest).put("readme", readme.text());
        });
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
        return timeOf(Collections.max(rows, BY_TIME));
    }

    private static String timeOf(PackageRow row) {
        return row.publishedAt.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
