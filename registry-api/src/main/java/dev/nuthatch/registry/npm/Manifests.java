package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A package's {@code package.json} as its packument has it. Clients decide from the packument what to link and run, so it
 * spells out what npm infers when it publishes. It is read from the tarball, and never from what a publisher says of that.
 */
public final class Manifests {
    private static final List<String> INSTALL_SCRIPTS = List.of("preinstall", "install", "postinstall");

    private Manifests() {}

    /** As it is written in one of a bundle's packages. */
    public static ObjectNode read(Tree bundle, String folder, BlobStore blobs) {
        String text = GivenPackage.textOf("package.json", blobs.get(bundle.hashOf(folder + "/package.json")));
        return JsonFile.parse("package.json", text).root();
    }

    /** The paths inside one of a bundle's packages. */
    static List<String> filesOf(Tree bundle, String folder) {
        return bundle.under(folder).keySet().stream()
                .map(path -> path.substring(folder.length() + 1))
                .toList();
    }

    /** Changes the manifest of a package that has these files. */
    static void complete(ObjectNode manifest, List<String> files) {
        manifest.remove(List.of("readme", "dist", "hasInstallScript", "_hasShrinkwrap"));
        completeBin(manifest, files);
        completeScripts(manifest, files);
        completeBundled(manifest);
        if (files.contains("npm-shrinkwrap.json")) {
            manifest.put("_hasShrinkwrap", true);
        }
    }

    private static void completeBin(ObjectNode manifest, List<String> files) {
        JsonNode stated = manifest.path("bin");
        Map<String, String> commands = new TreeMap<>(Json.texts(stated));
        if (stated.isTextual()) {
            commands.put(manifest.path("name").asText(), stated.asText());
        } else if (stated.isArray()) {
            stated.forEach(file -> commands.put(file.asText(), file.asText()));
        } else if (commands.isEmpty() && manifest.at("/directories/bin").isTextual()) {
            String folder = inside(manifest.at("/directories/bin").asText());
            files.stream()
                    .filter(file -> file.startsWith(folder + "/")
                            && !file.substring(folder.length()).contains("/."))
                    .forEach(file -> commands.put(file, file));
        }
        ObjectNode bin = Json.object();
        commands.forEach((command, file) -> {
            String name = TreePaths.fileName(inside(command.replace(':', '/')));
            if (!name.isEmpty() && !inside(file).isEmpty()) {
                bin.put(name, inside(file));
            }
        });
        if (bin.isEmpty()) {
            manifest.remove("bin");
        } else {
            manifest.set("bin", bin);
        }
    }

    /** As npm reads a path: one that climbs out of the package stops at its top. */
    private static String inside(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    private static void completeScripts(ObjectNode manifest, List<String> files) {
        Map<String, String> scripts = Json.texts(manifest.path("scripts"));
        if (files.contains("binding.gyp")
                && manifest.path("gypfile").asBoolean(true)
                && !scripts.containsKey("install")
                && !scripts.containsKey("preinstall")) {
            scripts.put("install", "node-gyp rebuild");
            manifest.put("gypfile", true).set("scripts", Json.convert(scripts, ObjectNode.class));
        }
        if (INSTALL_SCRIPTS.stream()
                .anyMatch(script -> !scripts.getOrDefault(script, "").isEmpty())) {
            manifest.put("hasInstallScript", true);
        }
    }

    private static void completeBundled(ObjectNode manifest) {
        JsonNode otherSpelling = manifest.remove("bundledDependencies");
        if (otherSpelling != null) {
            manifest.putIfAbsent("bundleDependencies", otherSpelling);
        }
        if (manifest.path("bundleDependencies").booleanValue()) {
            manifest.path("dependencies").fieldNames().forEachRemaining(manifest.putArray("bundleDependencies")::add);
        }
    }
}
