package dev.nuthatch.bundle.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.plan.EntryScripts;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Everything in the package, by path. */
public final class PackageFiles {
    private static final Pattern NOTICE = Pattern.compile("(?i)(readme|licen[sc]e|notice|changelog)(\\.(md|txt))?");

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    private final Compilation built;
    private Map<String, String> formerExports = Map.of();
    private Map<String, String> styledEntries = Map.of();

    private PackageFiles(Compilation built) {
        this.built = built;
    }

    public static PackageFiles of(Compilation built) {
        PackageFiles all = new PackageFiles(built);
        all.files.putAll(scriptsOf(built.code(), built.version()));
        all.put(ModuleFormat.ESM.path("index"), BuildPlan.versioned(rootOf(built), built.version()));
        StyleFiles styles = new StyleFiles(built);
        styles.addTo(all);
        all.styledEntries = new StyledEntries(built, styles).addTo(all);
        new TypeFiles(built).addTo(all);
        if (built.library().manifest().framework().registersComponents()) {
            new EditorFiles(built).addTo(all);
            new ResolverFiles(built).addTo(all);
        } else {
            new ReactEditorFile(built).addTo(all);
        }
        all.formerExports = new FormerFiles(built).addTo(all);
        for (String folder : List.of("", built.library().manifest().folder())) {
            built.source().filesIn(folder).stream()
                    .filter(path -> NOTICE.matcher(TreePaths.fileName(path)).matches())
                    .forEach(path -> all.copy(TreePaths.fileName(path), built.source(), path));
        }
        return all;
    }

    /**
     * The bundler's form of the root imports each name from deep inside its component, and an app's bundler then lays
     * the modules out in an order that compresses worse.
     */
    private static String rootOf(Compilation built) {
        return new EntryScripts(built.library()).root(path -> "./" + moduleOf(path) + ModuleFormat.ESM.extension());
    }

    /** The files that the API is read from, by path: the ES modules and their declarations, with no version in them. */
    public static Map<String, String> apiOf(Compilation built) {
        Map<String, String> texts = new TreeMap<>(new TypeFiles(built).texts(ModuleFormat.ESM));
        built.code().compiled().files().forEach((path, code) -> {
            if (path.startsWith("esm/")) {
                texts.put("dist/" + path, code);
            }
        });
        texts.put(ModuleFormat.ESM.path("index"), rootOf(built));
        texts.put(
                "package.json",
                Json.text(Map.of(
                        "module", ModuleFormat.ESM.path("index"), "types", ModuleFormat.ESM.typesPath("index"))));
        return texts;
    }

    /** An export of a source file as one of the package's modules, whose path has no extension. */
    public static Export published(Export export) {
        return new Export("dist/esm/" + moduleOf(export.module()), export.name());
    }

    /** What the compiler wrote, by path in the package. */
    public static Map<String, byte[]> scriptsOf(Code code, String version) {
        Map<String, byte[]> scripts = new HashMap<>();
        code.compiled()
                .files()
                .forEach((path, text) -> scripts.put(
                        "dist/" + path, BuildPlan.versioned(text, version).getBytes(UTF_8)));
        return scripts;
    }

    /** Every file, with a manifest that has these peers besides the library's own. */
    public SortedMap<String, byte[]> withManifest(List<ImpliedPeer> peers) {
        SortedMap<String, byte[]> whole = new TreeMap<>(files);
        whole.put(
                "package.json",
                new PackageManifest(built, formerExports, styledEntries, files.keySet(), peers)
                        .text()
                        .getBytes(UTF_8));
        return whole;
    }

    /** A path of the workspace as it is published. The worker's {@code outputName} is its twin. */
    static String publishedName(String path) {
        return path.replaceFirst("^\\.nuthatch/", "")
                .replace("node_modules/", "vendor/")
                .replaceAll("[^\\p{L}\\p{N}@./_-]", "_");
    }

    /** The name, without an extension, under which a source file's module and declarations are published. */
    public static String moduleOf(String path) {
        return publishedName(path.replaceFirst("(\\.d)?\\.[cm]?[jt]sx?$", "").replaceFirst("^index$", "_index"));
    }

    /** Where a compiled sheet is published. */
    public static String sheetOf(String id) {
        return "dist/css/" + publishedName(id).replaceFirst("\\.css$", "") + ".css";
    }

    static boolean isSheet(String path) {
        return TreePaths.extension(path).matches("css|s[ac]ss|less");
    }

    void put(String path, String text) {
        put(path, text.getBytes(UTF_8));
    }

    void put(String path, byte[] content) {
        files.put(path, content);
    }

    /** Sheets and notices are published as UTF-8 with LF, and anything else as it is. */
    void copy(String target, SourceTree source, String path) {
        try {
            put(
                    target,
                    isSheet(path) || NOTICE.matcher(target).matches()
                            ? source.text(path).getBytes(UTF_8)
                            : source.bytes(path));
        } catch (LibraryException notText) {
            put(target, source.bytes(path));
        }
    }

    /** Whether a module exists; with a {@code *}, whether any may. */
    boolean hasModule(String module) {
        String path = ModuleFormat.ESM.path(module);
        String start = path.split("\\*", 2)[0];
        return path.contains("*")
                ? !files.subMap(start, start + Character.MAX_VALUE).isEmpty()
                : files.containsKey(path);
    }
}
