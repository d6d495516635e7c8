package dev.nuthatch.bundle.pack;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The published {@code package.json}. Nothing is carried over that could run on install. */
public final class PackageManifest {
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

    private PackageManifest() {}

    /** {@code effectful} are the modules, named without extension, that are imported only for what they do. */
    public static String of(Library library, String version, Collection<String> effectful) {
        Manifest source = library.manifest();
        ObjectNode manifest = Json.object().put("name", source.name()).put("version", version);
        CARRIED_OVER.forEach(field -> copy(source, field, manifest));
        manifest.put("type", "commonjs")
                .put("main", "./" + ModuleFormat.COMMON_JS.path("index"))
                .put("module", "./" + ModuleFormat.ESM.path("index"))
                .put("style", "./" + StyleFiles.WHOLE)
                .put("unpkg", "./dist/" + BuildPlan.umdStem(source) + ".min.js");
        manifest.set("exports", exports(library));
        ArrayNode sideEffects =
                manifest.putArray("sideEffects").add("*.css").add("*.scss").add("*.less");
        for (ModuleFormat format : ModuleFormat.values()) {
            Stream.concat(Stream.of("*/style"), effectful.stream())
                    .forEach(module -> sideEffects.add("./" + format.path(module)));
        }
        for (String section : List.of("dependencies", "optionalDependencies")) {
            Map<String, String> packages = source.packages(section);
            // A second copy of Vue would break every component, so it is always the app's.
            packages.remove("vue");
            if (!packages.isEmpty()) {
                manifest.putPOJO(section, packages);
            }
        }
        Map<String, String> peers = source.packages("peerDependencies");
        peers.put("vue", source.vueRange());
        manifest.putPOJO("peerDependencies", peers);
        copy(source, "peerDependenciesMeta", manifest);
        return Json.pretty(manifest);
    }

    private static ObjectNode exports(Library library) {
        ObjectNode exports = Json.object();
        exports.set(".", conditions("index"));
        for (ComponentSource component : library.components()) {
            exports.set("./" + component.folder(), conditions(component.folder() + "/index"));
            exports.set("./" + component.folder() + "/style", conditions(component.folder() + "/style"));
        }
        return exports.put("./style.css", "./" + StyleFiles.WHOLE)
                .put("./package.json", "./package.json")
                .put("./dist/*", "./dist/*");
    }

    private static ObjectNode conditions(String module) {
        ObjectNode conditions = Json.object();
        for (ModuleFormat format : ModuleFormat.values()) {
            conditions.put(format.condition(), "./" + format.path(module));
        }
        return conditions;
    }

    private static void copy(Manifest source, String field, ObjectNode manifest) {
        Optional.ofNullable(source.file().root().get(field)).ifPresent(value -> manifest.set(field, value));
    }
}
