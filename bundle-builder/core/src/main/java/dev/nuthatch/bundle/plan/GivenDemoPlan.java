package dev.nuthatch.bundle.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.text.TreePaths;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How demos get at a given package. It is unpacked where imports by name find it, and the modules of the sources that
 * it was built from are replaced by stand-ins, so that a demo's {@code import Button from '..'} is the package's too.
 */
public final class GivenDemoPlan {
    private static final String MODULES = BuildPlan.FOLDER + "/node_modules";
    /** A package beside it, where the library's aliases do not apply. */
    public static final String ROOT_ENTRY = MODULES + "/.entry/index.js";

    private static final Pattern NOT_FOR_PAGES = Pattern.compile(".*\\.(map|md|d\\.[cm]?ts)");
    private static final Pattern STYLE_SUBPATH = Pattern.compile("(?i)\\./(dist/)?(index|styles?|css)(\\.css)?");
    private static final Pattern USUAL_SHEET = Pattern.compile("([^/]+/)?(index|styles?|main)\\.css");

    private final GivenPackage given;
    private final Library library;
    /** The one script to take instead of the package's modules. */
    private final Optional<String> browserBuild;
    /** For each module of the sources, its exports that are components, with the package's name for each. */
    private final Map<String, Map<String, String>> replaced = new TreeMap<>();

    /** @param exports the names that the package's root exports */
    public GivenDemoPlan(GivenPackage given, Library library, Collection<String> exports) {
        this(given, library, exports, true);
    }

    /** @param hasSources false if only the package was given, so that nothing imports any part of it but the root */
    public GivenDemoPlan(GivenPackage given, Library library, Collection<String> exports, boolean hasSources) {
        this.browserBuild = hasSources ? Optional.empty() : BrowserBuild.of(given);
        this.given = given;
        this.library = library;
        for (ComponentSource component : library.components()) {
            if (exports.contains(component.name())) {
                Stream.concat(
                                Stream.of(component.entry(), component.definition()),
                                Stream.ofNullable(component.index()).map(Export::defaultOf))
                        .forEach(export -> replaced.computeIfAbsent(export.module(), module -> new TreeMap<>())
                                .putIfAbsent(export.name(), component.name()));
            }
        }
        library.packaging().authored().map(Entry.Authored::module).ifPresent(replaced::remove);
    }

    /** Where the package is unpacked. */
    public String folder() {
        return MODULES + "/" + given.manifest().name();
    }

    /** The hash of each file that the workspace needs besides the sources, by its path there. */
    public Map<String, String> files(BlobStore blobs) {
        Map<String, String> files = new TreeMap<>();
        given.files().forEach((path, content) -> {
            boolean isReplaced =
                    browserBuild.filter(script -> !script.equals(path)).isPresent()
                            && BrowserBuild.SCRIPT.matcher(path).matches();
            if (!NOT_FOR_PAGES.matcher(path).matches() && !isReplaced) {
                files.put(folder() + "/" + path, blobs.put(content));
            }
        });
        String name = Json.text(browserBuild
                .map(script -> "../" + given.manifest().name() + "/" + script)
                .orElse(given.manifest().name()));
        String styles = sheet().map(
                        path -> "import " + Json.text("../" + given.manifest().name() + "/" + path) + ";\n")
                .orElse("");
        files.put(
                ROOT_ENTRY,
                blobs.putText(styles + "import * as all from " + name + ";\nexport * from " + name
                        + ";\nexport default all.default;\n"));
        files.put(TreePaths.parent(ROOT_ENTRY) + "/package.json", blobs.putText("{}"));
        replaced.forEach((module, names) -> files.put(standIn(module), blobs.putText(standInText(module, names))));
        return files;
    }

    /** As {@link BuildPlan#ownModules()}. */
    public Map<String, String> ownModules() {
        Map<String, String> modules = new TreeMap<>(Map.of(given.manifest().name(), ROOT_ENTRY));
        library.demos().libraryAliases().forEach(alias -> modules.put(alias, ROOT_ENTRY));
        library.packaging().authored().ifPresent(entry -> modules.put("/" + entry.module(), ROOT_ENTRY));
        replaced.keySet().forEach(module -> modules.put("/" + module, standIn(module)));
        return modules;
    }

    /**
     * The stylesheet that an app would import: the one that the manifest names, else one with a usual name near the
     * top, else the largest there.
     */
    public Optional<String> sheet() {
        JsonNode json = given.manifest().file().root();
        Stream<String> stated = Stream.concat(
                        Stream.of(json.path("style"), json.at("/exports/./style")),
                        json.path("exports")
                                .propertyStream()
                                .filter(subpath ->
                                        STYLE_SUBPATH.matcher(subpath.getKey()).matches())
                                .map(Map.Entry::getValue))
                .flatMap(target -> Stream.concat(Stream.of(target), target.valueStream()))
                .flatMap(target -> TreePaths.resolve("", target.asText()).stream());
        Stream<String> found = given.files().entrySet().stream()
                .filter(file -> file.getKey().matches("((?!(src|docs?|demos?|examples?)/)[^/]+/)?[^/]+\\.css"))
                .sorted(Comparator.comparing((Map.Entry<String, byte[]> file) ->
                                !USUAL_SHEET.matcher(file.getKey()).matches())
                        .thenComparingInt(file -> -file.getValue().length))
                .map(Map.Entry::getKey);
        return Stream.concat(stated, found)
                .filter(path -> path.endsWith(".css") && given.files().containsKey(path))
                .findFirst();
    }

    private static String standIn(String module) {
        return BuildPlan.FOLDER + "/stand-ins/" + Hashes.ofValues(module).substring(0, 16) + ".js";
    }

    private static String standInText(String module, Map<String, String> names) {
        String root = Json.text(TreePaths.specifier(standIn(module), ROOT_ENTRY));
        return names.entrySet().stream()
                .map(name -> Json.text(name.getValue()) + " as " + Json.text(name.getKey()))
                .collect(Collectors.joining(", ", "export * from " + root + ";\nexport { ", " } from " + root + ";\n"));
    }
}
