package dev.nuthatch.impact.judge;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.component.Declared;
import dev.nuthatch.common.component.Signature;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Reference;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package's API at one version, arranged to look up what an app names. */
public final class PackageApi {
    private static final Set<String> NO_NAMES = Set.of("index", "src", "main");

    private final LibraryApi api;
    private final @Nullable PackageFiles files;
    private final Map<String, Surface> byName = new LinkedHashMap<>();
    private final Map<String, Surface> byTag = new HashMap<>();
    /** The export that a module stands for, by the folded name of its file or folder. */
    private final Map<String, String> byModule = new HashMap<>();

    private final Set<String> exports = new TreeSet<>();
    private final Set<String> cssVariables = new HashSet<>();

    /** A component that a reference names. */
    record Match(Surface surface, boolean certain) {}

    private PackageApi(LibraryApi api, @Nullable PackageFiles files) {
        this.api = api;
        this.files = files;
        for (Component component : api.components()) {
            Signature signature = api.signatures().get(component.name());
            Surface surface = new Surface(component, signature == null ? Signature.of(component) : signature);
            byName.put(component.name(), surface);
            if (!surface.isReact()) {
                byTag.putIfAbsent(Names.folded(component.tag()), surface);
            }
            component.cssVariables().forEach(variable -> cssVariables.add(variable.name()));
        }
        exports.addAll(byName.keySet());
        exports.addAll(requireNonNullElse(api.exports(), List.of()));
        Declared declared = api.declared();
        if (declared != null) {
            exports.addAll(declared.exports().keySet());
            cssVariables.addAll(declared.cssVariables());
        }
        List<Component> whole = api.components().stream()
                .filter(one -> !Component.isPart(one.name()))
                .toList();
        whole.forEach(one -> byModule.putIfAbsent(Names.folded(one.name()), one.name()));
        requireNonNullElse(api.exports(), List.<String>of())
                .forEach(name -> byModule.putIfAbsent(Names.folded(name), name));
        whole.forEach(one -> byModule.putIfAbsent(Names.folded(one.tag().replaceFirst("^[^-]*-", "")), one.name()));
        whole.forEach(one -> byModule.putIfAbsent(Names.folded(one.folder()), one.name()));
    }

    /** It knows no files, so it judges no import of a subpath. */
    public static PackageApi of(LibraryApi api) {
        return new PackageApi(api, null);
    }

    /** @param paths of the package's files */
    public static PackageApi of(LibraryApi api, Set<String> paths, JsonNode manifest) {
        return new PackageApi(api, new PackageFiles(paths, manifest.path("exports")));
    }

    public static PackageApi of(Tree bundle, BlobStore blobs) {
        LibraryApi api = LibraryApi.read(bundle, blobs);
        Map<String, String> published = new HashMap<>();
        bundle.under(BundleFiles.PACKAGE)
                .forEach((path, hash) -> published.put(path.substring(BundleFiles.PACKAGE.length() + 1), hash));
        String manifest = published.get("package.json");
        return manifest == null || published.size() == 1
                ? of(api)
                : of(
                        api,
                        published.keySet(),
                        Json.read(GivenPackage.textOf("package.json", blobs.get(manifest)), JsonNode.class));
    }

    public LibraryApi api() {
        return api;
    }

    Collection<Surface> components() {
        return byName.values();
    }

    Optional<Surface> component(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** Several only for a component that is chosen when the app runs. */
    List<Match> componentsOf(Reference reference) {
        String folded = Names.folded(reference.name());
        return switch (reference.way()) {
            case IMPORT, GLOBAL ->
                pathOf(reference).flatMap(this::component).map(found -> new Match(found, true)).stream()
                        .toList();
            // An app may register a component under its export's name, or have another of that name.
            case TAG ->
                Optional.ofNullable(byTag.get(folded))
                        .map(found -> new Match(found, true))
                        .or(() -> component(Names.pascal(reference.name()))
                                .filter(found -> !found.isReact())
                                .map(found -> new Match(found, false)))
                        .stream()
                        .toList();
            case DYNAMIC ->
                components().stream()
                        .filter(found -> Names.folded(found.record().tag()).startsWith(folded))
                        .map(found -> new Match(found, false))
                        .toList();
        };
    }

    /** The export, with any members, that an import or a global name stands for, whether the package has it or not. */
    Optional<String> pathOf(Reference reference) {
        String name = reference.name();
        if (!name.isEmpty() && !(name + ".").startsWith("default.")) {
            return Optional.of(name);
        }
        String members = name.replaceFirst("^default", "");
        Optional<String> own = defaultExportOf(reference.subpath());
        if (own.isEmpty() && !members.isEmpty() && has(Component.exportOf(members.substring(1)))) {
            return Optional.of(members.substring(1));
        }
        return own.map(export -> export + members);
    }

    private Optional<String> defaultExportOf(String subpath) {
        if (subpath.isEmpty()) {
            List<String> whole = byName.keySet().stream()
                    .filter(name -> !Component.isPart(name))
                    .toList();
            List<String> named = requireNonNullElse(api.exports(), whole);
            return whole.size() == 1 && !named.contains(whole.get(0)) ? Optional.of(whole.get(0)) : Optional.empty();
        }
        return Stream.of(subpath.replaceFirst("\\.([cm]?[jt]sx?|vue)$", "").split("/", -1))
                .filter(part -> !NO_NAMES.contains(part))
                .reduce((first, last) -> last)
                .filter(last -> !subpath.matches(".*\\b(locales?|lang|style)/.*"))
                .map(last -> byModule.get(Names.folded(last)));
    }

    /** A component, a part of one, a type or any other export. */
    boolean has(String export) {
        return exports.contains(export);
    }

    Set<String> exports() {
        return exports;
    }

    /** False for records that an earlier Nuthatch made, which have only components. */
    boolean knowsExports() {
        return api.declared() != null;
    }

    Optional<Declared.Traits> traitsOf(String export) {
        return Optional.ofNullable(api.declared())
                .map(declared -> declared.traits().get(export));
    }

    Optional<String> deprecationOf(String export) {
        return traitsOf(export).map(Declared.Traits::deprecation);
    }

    /** As the {@code kind} of a change. */
    String kindOf(String export) {
        return byName.containsKey(export)
                ? "component"
                : Optional.ofNullable(api.declared())
                        .map(declared -> declared.exports().get(export))
                        .map(signature -> signature.parts().get(0).kind().word())
                        .orElse("export");
    }

    Set<String> cssVariables() {
        return cssVariables;
    }

    /** Null for one that bears no component's name. */
    @Nullable
    String ownerOf(String cssVariable) {
        return components().stream()
                .filter(surface -> surface.signature()
                        .part(Signature.Kind.CSS_VARIABLE, cssVariable)
                        .isPresent())
                .map(Surface::name)
                .findFirst()
                .orElse(null);
    }

    /** False if it has the subpath, and also if its files are not known. */
    boolean lacks(String subpath, PackageFiles.Load load) {
        return files != null && !subpath.isEmpty() && !files.offers(subpath, load);
    }
}
