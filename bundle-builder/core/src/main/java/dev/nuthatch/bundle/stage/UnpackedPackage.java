package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.bundle.record.Notes;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Dialect;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finished package, given or stored, whose API is to be read. */
record UnpackedPackage(GivenPackage given, Tree files, BlobStore blobs) {
    private static final Pattern READ = Pattern.compile("(.*/)?package\\.json|.*\\.(m?js|[cm]?tsx?)");

    static UnpackedPackage of(byte[] tarball, BlobStore blobs) {
        GivenPackage given = GivenPackage.unpack(tarball);
        return new UnpackedPackage(given, given.storeIn(blobs), blobs);
    }

    /** A library of nothing but the dependencies that its declarations may import. */
    Library library() {
        Manifest manifest = new Manifest(given.manifest().file().edited(UnpackedPackage::keepInstallable));
        Dialect dialect = new Dialect(manifest.framework(), Map.of(), null, false, List.of(), List.of(), false);
        return new Library(
                manifest,
                List.of(),
                List.of(),
                new CompileRules(Map.of(), List.of(), List.of(), List.of(), dialect, Bundling.PLAIN),
                PackageRules.generated("", ""),
                new SiteRules(manifest.name(), "en-US", null, null, false, List.of()),
                DemoRules.PLAIN,
                Map.of(),
                List.of());
    }

    /** An app has a peer at any version of its range, and React's types besides. */
    private static void keepInstallable(ObjectNode manifest) {
        for (String section : Manifest.SECTIONS) {
            ObjectNode packages = manifest.withObjectProperty(section);
            Json.texts(packages).forEach((name, range) -> {
                if (!Dependencies.isInstallable(name, range)) {
                    packages.remove(name);
                }
            });
        }
        ObjectNode tools = manifest.withObjectProperty("devDependencies");
        JsonNode peers = manifest.path("peerDependencies");
        tools.remove(Json.texts(peers).keySet().stream()
                .filter(name ->
                        !name.equals("vue") || !tools.path(name).asText().matches("[\\^~]?2\\..*"))
                .toList());
        // Some packages import React without declaring it. Its types are installed only if a declaration imports them.
        JsonNode own = manifest.path("dependencies");
        if (peers.has("react") || (!peers.has("vue") && !own.has("vue"))) {
            String range = Stream.of(
                            peers.path("react"), own.path("react"), tools.path("@types/react"), tools.path("react"))
                    .filter(JsonNode::isTextual)
                    .map(JsonNode::asText)
                    .findFirst()
                    .orElse(Framework.REACT.usualRange());
            Framework.REACT.typePackages().stream()
                    .filter(name -> !peers.has(name))
                    .forEach(name -> tools.put(name, range));
        }
        manifest.remove(List.of("overrides", "resolutions", "pnpm"));
    }

    /** @param definitions its components, or null to find them among its exports */
    ApiFacts read(Workspace workspace, @Nullable Map<String, Export> definitions, StageLog log) {
        String folder = ApiFacts.Input.folderOf(given.manifest().name());
        Map<String, String> wanted = new TreeMap<>();
        files.files().forEach((path, hash) -> {
            if (READ.matcher(path).matches()) {
                wanted.put(folder + "/" + path, hash);
            }
        });
        wanted.put(
                folder + "/package.json", blobs.putJson(given.manifest().file().root()));
        workspace.prepareStored(new SourceTree(blobs, Tree.of(Map.of())), given.version(), wanted, blobs);
        ApiFacts facts = workspace
                .attempt(Operation.READ_API, new ApiFacts.Input(folder, Map.of(), definitions))
                .reportedTo(log);
        if (!facts.untypedImports().isEmpty()) {
            log.report(List.of(Diagnostic.warning(
                            "types-not-read",
                            "The declarations import " + String.join(", ", facts.untypedImports())
                                    + ", whose types were not found. What comes from there is not recorded or compared")
                    .in("package.json")
                    .withHint("List each, or its @types package, under dependencies or peerDependencies.")));
        }
        return facts;
    }

    /** The largest first, which is usually the whole library's in its default theme. */
    List<String> sheets() {
        return given.files().entrySet().stream()
                .filter(file -> file.getKey().endsWith(".css") && SourceTree.isSource(file.getKey()))
                .sorted((one, other) -> other.getValue().length - one.getValue().length)
                .map(file -> new String(file.getValue(), UTF_8))
                .toList();
    }

    Notes webTypes(StageLog log) {
        JsonNode stated = given.manifest().file().root().path("web-types");
        String path = TreePaths.resolve("", (stated.isArray() ? stated.path(0) : stated).asText("web-types.json"))
                .orElse("");
        try {
            return !given.files().containsKey(path)
                    ? new Notes()
                    : Notes.ofWebTypes(Json.read(new SourceTree(blobs, files).text(path), JsonNode.class));
        } catch (UncheckedIOException | LibraryException e) {
            log.report(
                    List.of(Diagnostic.warning("invalid-web-types", "It is not JSON, so its descriptions are not used")
                            .in(path)
                            .withHint("Generate it again.")));
            return new Notes();
        }
    }
}
