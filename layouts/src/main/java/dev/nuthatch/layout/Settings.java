package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.WaysIn;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.Dialect;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.SiteConfig;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The optional {@code nuthatch.json}, checked. Each accessor falls back on what the layout proposes. */
final class Settings {
    static final String FILE = "nuthatch.json";

    /** What a layout proposes for {@link CompileRules}. */
    record Usual(
            List<String> sassPrelude,
            List<String> baseSheets,
            List<String> hostPackages,
            List<String> customElements,
            boolean svgAsText) {
        static final Usual NOTHING = new Usual(List.of(), List.of(), List.of(), List.of(), false);

        Usual withBaseSheets(List<String> sheets) {
            return new Usual(sassPrelude, sheets, hostPackages, customElements, svgAsText);
        }
    }

    private final SourceTree source;
    private final JsonFile file;
    /** False if the package is given, and the sources supply only pages and demos. */
    private final boolean compiles;

    private @Nullable List<AuthoredPackage> authored;

    private Settings(SourceTree source, JsonFile file, boolean compiles) {
        this.source = source;
        this.file = file;
        this.compiles = compiles;
    }

    static Settings read(SourceTree source, List<String> layouts) {
        return checked(new Settings(source, fileIn(source), true), layouts);
    }

    /**
     * For sources that come with their package. A setting about compiling is left out if it is wrong.
     *
     * @param packageFolder that of the given package's sources, which takes the place of {@code package}
     */
    static Settings readForPages(SourceTree source, List<String> layouts, Optional<String> packageFolder) {
        JsonFile file = fileIn(source).edited(root -> {
            packageFolder.ifPresent(folder -> root.put("package", "./" + folder));
            root.remove(List.of("exports", "umdName"));
            SettingForms.dropWrongOnesForCompiling(root);
            if (TreePaths.resolve("", root.path("entry").asText())
                    .filter(source::has)
                    .isEmpty()) {
                root.remove("entry");
            }
        });
        return checked(new Settings(source, file, false), layouts);
    }

    private static JsonFile fileIn(SourceTree source) {
        return JsonFile.parseWithComments(FILE, source.has(FILE) ? source.text(FILE) : "{}");
    }

    private static Settings checked(Settings settings, List<String> layouts) {
        SettingForms.check(settings.file);
        if (settings.text("layout").filter(name -> !layouts.contains(name)).isPresent()) {
            throw settings.fault(
                    "layout", "There is no such layout", "The layouts are " + String.join(", ", layouts) + ".");
        }
        return settings;
    }

    boolean compiles() {
        return compiles;
    }

    /** Reads what only matters for compiling. With a given package, {@code otherwise} stands in if that fails. */
    <T> T forCompiling(Supplier<T> read, T otherwise) {
        try {
            return read.get();
        } catch (LibraryException e) {
            if (compiles) {
                throw e;
            }
            return otherwise;
        }
    }

    boolean has(String key) {
        return file.root().has(key);
    }

    /** A setting as it is written; missing if it is not. */
    JsonNode json(String key) {
        return file.root().path(key);
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(file.root().get(key)).map(JsonNode::asText);
    }

    String componentsFolder(String usual) {
        return text("components").map(path -> inside("components", path)).orElse(usual);
    }

    String guidesFolder(String usual) {
        return text("guides").map(path -> inside("guides", path)).orElse(usual);
    }

    /** For a layout that has its guides in a known folder, and is made for phones. */
    SiteRules site(String usualTitle, String usualLocale, String usualGuides) {
        return site(usualTitle, usualLocale, DocsFolders.of(guidesFolder(usualGuides)), true);
    }

    SiteRules site(String usualTitle, String usualLocale, DocsFolders docs, boolean usuallyPhone) {
        return new SiteRules(
                text("title").orElse(usualTitle),
                text("defaultLocale").orElse(usualLocale),
                file("logo").orElse(null),
                text("color").orElse(null),
                json("phone").asBoolean(usuallyPhone),
                texts("categories", UnaryOperator.identity()).orElse(List.of()),
                docs,
                SiteConfig.NONE);
    }

    CompileRules rules(Manifest manifest, Usual usual, List<Diagnostic> warnings) {
        Dialect plain = new Dialect(manifest.framework(), Map.of(), null, false, List.of(), List.of(), false);
        return forCompiling(
                () -> new CompileSettings(source, this).read(manifest, usual, warnings),
                new CompileRules(
                        aliases(), usual.sassPrelude(), List.of(), usual.hostPackages(), plain, Bundling.PLAIN));
    }

    PackageRules override(PackageRules usual) {
        return usual.withUmdName(text("umdName").orElse(usual.umdName()))
                .withExports(
                        usual.extraExports(),
                        texts("exports", path -> existing("exports", path)).orElse(usual.extraModules()));
    }

    Map<String, List<String>> aliases() {
        return TsConfig.aliasesOf(file.root().path("aliases"), "");
    }

    /** The file that a setting names. */
    Optional<String> file(String key) {
        return text(key).map(path -> existing(key, path));
    }

    /** The manifest of the package that is chosen, by its folder or by its name. */
    Optional<String> packageManifest() {
        return text("package")
                .map(chosen -> TreePaths.resolve("", chosen + "/package.json")
                        .filter(source::has)
                        .or(() -> source.tree().files().keySet().stream()
                                .filter(path -> TreePaths.fileName(path).equals("package.json"))
                                .filter(path -> AuthoredPackage.manifestAt(source, path)
                                        .filter(one -> one.name().equals(chosen))
                                        .isPresent())
                                .findFirst())
                        .orElseThrow(() -> fault(
                                "package",
                                "There is no package " + chosen,
                                "Give its folder, such as \"packages/ui\", or its name.")));
    }

    /** The package that these settings lead to, if it has an entry of its own. It is looked for once. */
    Optional<AuthoredPackage> authoredPackage() {
        if (authored == null) {
            authored = AuthoredPackage.find(source, this).stream().toList();
        }
        return authored.stream().findFirst();
    }

    Optional<List<String>> texts(String key, UnaryOperator<String> check) {
        return Optional.ofNullable(file.root().get(key))
                .map(list -> list.valueStream().map(JsonNode::asText).map(check).toList());
    }

    private String inside(String key, String path) {
        return TreePaths.resolve("", path)
                .filter(resolved -> !resolved.isEmpty())
                .orElseThrow(() -> fault(
                        key,
                        path + " is not below the library's root",
                        "Give a relative path, such as \"src/components\"."));
    }

    String existing(String key, String path) {
        String resolved = inside(key, path);
        if (!source.has(resolved)) {
            throw fault(
                    key,
                    "There is no file " + path,
                    "Check the path and its case, and that the file is committed. " + WaysIn.INCLUDE);
        }
        return resolved;
    }

    private LibraryException fault(String key, String message, String hint) {
        return SettingForms.fault(file, key, message, hint);
    }
}
