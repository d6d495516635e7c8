package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.WaysIn;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.Dialect;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The optional {@code nuthatch.json}, checked. Each accessor falls back on what the layout proposes. */
final class Settings {
    static final String FILE = "nuthatch.json";

    private record Form(String description, Predicate<JsonNode> accepts) {
        static Form text(String description, String pattern) {
            return new Form(
                    description, value -> value.isTextual() && value.asText().matches(pattern));
        }
    }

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

    private static final String OTHER_JSX_PLUGIN = "@hcysunyang/babel-plugin-vue-next-jsx";
    private static final String FUNCTION_COMPONENTS = "babel-plugin-vue-function-component";
    private static final Form TEXT = Form.text("a text", ".+");
    private static final Form TEXTS = new Form(
            "a list of texts", value -> value.isArray() && value.valueStream().allMatch(JsonNode::isTextual));
    private static final Map<String, Form> FORMS = Map.ofEntries(
            Map.entry("$schema", TEXT),
            Map.entry("layout", TEXT),
            Map.entry("package", TEXT),
            Map.entry("entry", TEXT),
            Map.entry("components", TEXT),
            Map.entry("guides", TEXT),
            Map.entry("title", TEXT),
            Map.entry("logo", TEXT),
            Map.entry("color", Form.text("a colour such as \"#2f6f8f\"", "#(\\p{XDigit}{3}){1,2}")),
            Map.entry("phone", new Form("true or false", JsonNode::isBoolean)),
            Map.entry("defaultLocale", Form.text("a locale such as \"en-US\"", PageName.LOCALE)),
            Map.entry("categories", TEXTS),
            Map.entry(
                    "aliases",
                    new Form(
                            "an object such as { \"~/*\": [\"src/*\"] }",
                            value -> value.isObject() && value.valueStream().allMatch(TEXTS.accepts()))),
            Map.entry("sassPrelude", TEXTS),
            Map.entry("styles", TEXTS),
            Map.entry("customElements", TEXTS),
            Map.entry(
                    "jsx",
                    new Form(
                            "an object with any of optimize, transformOn, mergeProps, enableObjectSlots and resolveType (true or false), pragma (a name) and plugin (only "
                                    + OTHER_JSX_PLUGIN + ")",
                            value -> value.isObject() && value.propertyStream().allMatch(Settings::isJsxOption))),
            Map.entry(DemoSettings.KEY, new Form(DemoSettings.FORM, DemoSettings::isValid)),
            Map.entry("exports", TEXTS),
            Map.entry("umdName", Form.text("a JavaScript name such as \"AcmeUi\"", "[A-Za-z_$][\\w$]*")));

    private static final Set<String> FOR_THE_SITE = Set.of(
            "layout",
            "components",
            "guides",
            "title",
            "logo",
            "color",
            "phone",
            "defaultLocale",
            "categories",
            DemoSettings.KEY);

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
            FORMS.forEach((key, form) -> {
                if (root.has(key)
                        && !FOR_THE_SITE.contains(key)
                        && !form.accepts().test(root.get(key))) {
                    root.remove(key);
                }
            });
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
        for (var field : settings.file.root().properties()) {
            String key = field.getKey();
            Form form = FORMS.get(key);
            if (form == null) {
                throw settings.fault(
                        key,
                        "There is no setting \"" + key + "\"",
                        "The settings are " + String.join(", ", new TreeSet<>(FORMS.keySet())) + ".");
            }
            if (!form.accepts().test(field.getValue())) {
                throw settings.fault(
                        key, field.getValue() + " is not a valid \"" + key + "\"", "Give " + form.description() + ".");
            }
        }
        if (settings.text("layout").filter(name -> !layouts.contains(name)).isPresent()) {
            throw settings.fault(
                    "layout", "There is no such layout", "The layouts are " + String.join(", ", layouts) + ".");
        }
        return settings;
    }

    private static boolean isJsxOption(Map.Entry<String, JsonNode> option) {
        return switch (option.getKey()) {
            case "optimize", "transformOn", "mergeProps", "enableObjectSlots", "resolveType" ->
                option.getValue().isBoolean();
            case "pragma" -> option.getValue().asText().matches("[A-Za-z_$][\\w$]*");
            case "plugin" -> option.getValue().asText().equals(OTHER_JSX_PLUGIN);
            default -> false;
        };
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

    Optional<String> text(String key) {
        return Optional.ofNullable(file.root().get(key)).map(JsonNode::asText);
    }

    String componentsFolder(String usual) {
        return text("components").map(path -> inside("components", path)).orElse(usual);
    }

    String guidesFolder(String usual) {
        return text("guides").map(path -> inside("guides", path)).orElse(usual);
    }

    SiteRules site(String usualTitle, String usualLocale) {
        return new SiteRules(
                text("title").orElse(usualTitle),
                text("defaultLocale").orElse(usualLocale),
                text("logo").map(path -> existing("logo", path)).orElse(null),
                text("color").orElse(null),
                file.root().path("phone").asBoolean(true),
                texts("categories", UnaryOperator.identity()).orElse(List.of()));
    }

    CompileRules rules(Manifest manifest, Usual usual, List<Diagnostic> warnings) {
        Dialect plain = new Dialect(manifest.framework(), Map.of(), null, false, List.of(), List.of(), false);
        return forCompiling(
                () -> readRules(manifest, usual, warnings),
                new CompileRules(
                        aliases(), usual.sassPrelude(), List.of(), usual.hostPackages(), plain, Bundling.PLAIN));
    }

    private CompileRules readRules(Manifest manifest, Usual usual, List<Diagnostic> warnings) {
        // A manifest that stands alone in its folder only describes what is published. The code is at the root.
        TsConfig tsconfig =
                new TsConfig(source, source.foldersIn(manifest.folder()).isEmpty() ? "" : manifest.folder(), warnings);
        Dialect dialect = new Dialect(
                manifest.framework(),
                file.root()
                        .path("jsx")
                        .propertyStream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                tsconfig.jsxImportSource(),
                tsconfig.legacyDecorators(),
                texts("customElements", UnaryOperator.identity()).orElse(usual.customElements()),
                Browsers.of(source, manifest),
                usual.svgAsText());
        return new CompileRules(
                        tsconfig.aliases(),
                        texts("sassPrelude", path -> existing("sassPrelude", path))
                                .orElse(usual.sassPrelude()),
                        texts("styles", path -> path.replaceFirst("^\\./", "")).orElse(usual.baseSheets()),
                        usual.hostPackages(),
                        dialect,
                        Bundling.PLAIN.withTools(toolsOf(manifest)))
                .withAliases(aliases())
                .withJsx(
                        manifest.rangeOf(FUNCTION_COMPONENTS).isPresent()
                                ? Map.of("functionComponents", BooleanNode.TRUE)
                                : Map.of());
    }

    private static Set<Bundling.Tool> toolsOf(Manifest manifest) {
        Set<Bundling.Tool> tools = EnumSet.noneOf(Bundling.Tool.class);
        // Tailwind 3 has none of these packages, and is configured in code.
        if (Stream.of("vite", "postcss", "cli")
                        .anyMatch(
                                name -> manifest.rangeOf("@tailwindcss/" + name).isPresent())
                || manifest.rangeOf("tailwindcss")
                        .filter(range -> range.matches("\\D*4.*"))
                        .isPresent()) {
            tools.add(Bundling.Tool.TAILWIND_4);
        }
        if (manifest.rangeOf("less")
                .filter(range -> range.matches("[\\^~]?[123]\\.[^|]*"))
                .isPresent()) {
            tools.add(Bundling.Tool.LESS_3);
        }
        return tools;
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

    private Optional<List<String>> texts(String key, UnaryOperator<String> check) {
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

    private String existing(String key, String path) {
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
        return file.fault("/" + key, "invalid-settings", message, hint);
    }
}
