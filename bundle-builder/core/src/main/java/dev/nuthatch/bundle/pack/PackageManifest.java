package dev.nuthatch.bundle.pack;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.Manifest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The published {@code package.json}. Nothing is carried over that could run on install.
 *
 * @param formerExports paths to modules, named without their extensions
 * @param styledEntries by module, the file that bundlers get in its place
 * @param paths those of the package's files
 */
record PackageManifest(
        Compilation built,
        Map<String, String> formerExports,
        Map<String, String> styledEntries,
        Set<String> paths,
        List<ImpliedPeer> impliedPeers) {
    private static final List<String> CARRIED_OVER = List.of(
            "description",
            "keywords",
            "license",
            "author",
            "contributors",
            "homepage",
            "repository",
            "bugs",
            "funding");

    String text() {
        Manifest source = built.library().manifest();
        ObjectNode manifest = Json.object().put("name", source.name()).put("version", built.version());
        CARRIED_OVER.forEach(field -> copy(field, manifest));
        // As npm does when it publishes.
        if (manifest.path("repository") instanceof ObjectNode repository
                && repository.path("url").asText().matches("https://.*\\.git")) {
            repository.put("url", "git+" + repository.path("url").asText());
        }
        manifest.put("type", "commonjs")
                .put("main", "./" + ModuleFormat.COMMON_JS.path("index"))
                .put("module", "./" + styledEntries.getOrDefault("index", ModuleFormat.ESM.path("index")))
                .put("types", "./" + ModuleFormat.COMMON_JS.typesPath("index"))
                .put("style", "./" + StyleFiles.WHOLE)
                .put("unpkg", "./dist/" + built.library().packaging().umdFile() + ".min.js");
        if (paths.contains(EditorFiles.WEB_TYPES)) {
            manifest.put("web-types", "./" + EditorFiles.WEB_TYPES)
                    .putObject("vetur")
                    .put("tags", "./" + EditorFiles.TAGS)
                    .put("attributes", "./" + EditorFiles.ATTRIBUTES);
        }
        // The first Node that takes patterns in exports.
        manifest.putObject("engines").put("node", ">=14.13");
        addEntries(manifest);
        ArrayNode sideEffects = manifest.putArray("sideEffects")
                .add("*.css")
                .add("*.scss")
                .add("*.sass")
                .add("*.less");
        // Unless the library says that its scripts do nothing on import, those that may must not be skipped.
        Optional<Entry.Authored> authored = built.library().packaging().authored();
        boolean mayAct = authored.filter(entry -> !entry.pure()).isPresent()
                && built.code().compiled().modules().stream().anyMatch(Protocol.ScriptModule::acts);
        List<String> entries = authored.map(entry -> List.of(entry.module(), BuildPlan.ROOT_ENTRY))
                .orElse(List.of());
        List<String> effectful = built.code().compiled().modules().stream()
                .filter(module -> module.effectful() || (mayAct && (module.acts() || entries.contains(module.id()))))
                .map(Protocol.ScriptModule::output)
                .filter(Objects::nonNull)
                .toList();
        for (ModuleFormat format : ModuleFormat.values()) {
            Stream.concat(Stream.of("*/style", "*/style/source"), effectful.stream())
                    .forEach(module -> sideEffects.add("./" + format.path(module)));
        }
        Optional.ofNullable(styledEntries.get("index")).ifPresent(root -> sideEffects.add("./" + root));
        addDependencies(manifest);
        return Json.pretty(manifest);
    }

    private void addEntries(ObjectNode manifest) {
        Map<String, String> modules = new LinkedHashMap<>();
        if (paths.contains(ModuleFormat.ESM.path(ResolverFiles.MODULE))) {
            modules.put("resolver", ResolverFiles.MODULE);
        }
        for (ComponentSource component : built.library().components()) {
            modules.put(component.slug(), component.slug() + "/index");
            modules.put(component.slug() + "/style", component.slug() + "/style");
        }
        modules.put("*/style/source", "*/style/source");
        modules.putAll(formerExports);

        ObjectNode exports = manifest.putObject("exports");
        // TypeScript's older resolution does not read exports.
        ObjectNode types = manifest.putObject("typesVersions").putObject("*");
        exports.set(".", conditions("index"));
        modules.forEach((path, module) -> {
            exports.set("./" + path, conditions(module));
            types.putArray(path).add("./" + ModuleFormat.COMMON_JS.typesPath(module));
        });
        exports.put("./style.css", "./" + StyleFiles.WHOLE)
                .put("./package.json", "./package.json")
                .put("./dist/*", "./dist/*");
        // A former build's folder may have a pattern for its scripts, and its files must win over that.
        paths.stream()
                .filter(path -> path.contains("/") && !path.startsWith("dist/"))
                .map(path -> path.endsWith(".css") ? path.replaceFirst("/.*", "/*.css") : path)
                .forEach(path -> exports.put("./" + path, "./" + path));
        for (FormerPath former : built.library().packaging().formerPaths()) {
            if (former.kind() == FormerPath.Kind.ALIAS
                    && (former.subject().contains("*") || paths.contains(former.subject()))) {
                exports.put("./" + former.path(), "./" + former.subject());
            } else if (!former.path().contains("/") && paths.contains(former.path())) {
                exports.put("./" + former.path(), "./" + former.path());
            }
        }
    }

    private void addDependencies(ObjectNode manifest) {
        Manifest source = built.library().manifest();
        for (String section : List.of("dependencies", "optionalDependencies")) {
            Map<String, String> packages = source.packages(section);
            // A second copy of the framework would break every component, so it is always the app's.
            packages.remove(source.framework().packageName());
            if (!packages.isEmpty()) {
                manifest.putPOJO(section, packages);
            }
        }
        Map<String, String> peers = source.packages("peerDependencies");
        peers.put(source.framework().packageName(), source.frameworkRange());
        impliedPeers.forEach(peer -> peers.put(peer.name(), peer.range()));
        manifest.putPOJO("peerDependencies", peers);
        if (source.file().root().path("peerDependenciesMeta").isObject()) {
            copy("peerDependenciesMeta", manifest);
        }
        impliedPeers.stream()
                .filter(ImpliedPeer::optional)
                .forEach(peer -> manifest.withObjectProperty("peerDependenciesMeta")
                        .putObject(peer.name())
                        .put("optional", true));
    }

    private ObjectNode conditions(String module) {
        ObjectNode conditions = Json.object();
        Optional.ofNullable(styledEntries.get(module)).ifPresent(path -> conditions.put("module", "./" + path));
        for (ModuleFormat format : ModuleFormat.values()) {
            conditions.put(format.condition(), "./" + format.path(module));
        }
        return conditions;
    }

    private void copy(String field, ObjectNode manifest) {
        Optional.ofNullable(built.library().manifest().file().root().get(field))
                .ifPresent(value -> manifest.set(field, value.deepCopy()));
    }
}
