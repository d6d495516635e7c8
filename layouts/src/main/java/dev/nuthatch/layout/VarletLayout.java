package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.Bundling;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.script.Shape;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The layout of Varlet CLI: a {@code varlet.config.mjs}, and a folder of {@code src} for each export. */
final class VarletLayout implements Layout {
    private static final Pattern CONFIG =
            Pattern.compile("(?!.*\\b(templates?|generators?|examples?)/)(.*/)?varlet\\.config\\.m?[jt]s");

    @Override
    public String name() {
        return "varlet";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return home(source).isPresent();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return new Conventions(
                new Conventions.FileNames(
                        "{kebab}", "{Name}", "{Name}", "index.less", "example/index.vue", "__tests__", "docs/zh-CN.md"),
                Conventions.Style.PLAIN,
                null,
                "");
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        String home = home(source).orElse("");
        Manifest manifest = Manifest.read(source, TreePaths.join(home, "package.json"));
        String src = settings.componentsFolder(TreePaths.join(home, "src"));
        SiteRules site = settings.site(manifest.name(), "zh-CN", TreePaths.join(home, "docs"));
        List<Diagnostic> warnings = new ArrayList<>();
        NamedFiles files = new NamedFiles(source, warnings);
        List<PageSource> pages = new ArrayList<>(new Translations(source, site.defaultLocale(), warnings)
                .guides(settings.guidesFolder(TreePaths.join(home, "docs"))));
        List<ComponentSource> components = new ArrayList<>();
        for (String directory : source.foldersIn(src)) {
            String folder = TreePaths.fileName(directory);
            Map<String, String> docs = new TreeMap<>();
            source.filesIn(directory + "/docs").stream()
                    .filter(path -> TreePaths.fileName(path).matches("(" + PageName.LOCALE + ")\\.md"))
                    .forEach(path -> docs.put(TreePaths.withoutExtension(TreePaths.fileName(path)), path));
            if (!docs.isEmpty()) {
                pages.add(PageSource.plain(folder, PageSource.Kind.COMPONENT, docs, List.of()));
            }
            files.find(directory, "index", "ts", "js", "tsx", "jsx")
                    .filter(index -> Scripts.parse(source, index).hasDefaultExport())
                    .ifPresent(index -> components.add(ComponentSource.inFolder(
                            Names.pascal(folder),
                            folder,
                            index,
                            source.find(directory + "/" + Names.pascal(folder), "vue", "tsx")
                                    .orElse(index),
                            index,
                            files.find(directory, "index", "less").stream().toList(),
                            installs(source, index),
                            ComponentSource.Declared.NOTHING)));
        }
        String name = manifest.name().startsWith("@")
                ? manifest.name().substring(1).replaceFirst("/.*", "")
                : manifest.name();
        List<FormerPath> paths = new ArrayList<>(ModuleTrees.ofFolders(source, src, components));
        Stream.of("es/style.css", "es/" + name + ".css", "lib/style.css", "umd/style.css")
                .forEach(path -> paths.add(new FormerPath(path, Kind.ALL_CSS, "")));
        Stream.of("es/style", "es/style.mjs")
                .forEach(path -> paths.add(new FormerPath(path, Kind.ALIAS, "es/style.css")));
        paths.add(new FormerPath("umd/" + name + ".js", Kind.UMD, ".min"));
        paths.add(new FormerPath("lib/" + name + ".cjs.js", Kind.ENTRY, ""));
        List<String> deep = Stream.of("locale", "themes")
                .flatMap(folder -> source.scriptsUnder(src + "/" + folder).stream())
                .filter(path -> !path.contains("/example/"))
                .toList();
        PackageRules packaging = PackageRules.generated(
                        Names.pascal(name).replaceFirst("^(?=\\d)", "_"), Layouts.umdFile(manifest))
                .withPaths(deep, paths);
        CompileRules rules = settings.rules(manifest, Settings.Usual.NOTHING, warnings);
        return new Library(
                manifest,
                components,
                pages,
                rules.withBundling(rules.bundling().withTools(Set.of(Bundling.Tool.LESS_3))),
                settings.override(packaging),
                site,
                DemoRules.PLAIN,
                Map.of(),
                warnings);
    }

    /** Shared state such as {@code Context} and {@code Themes} is exported too, and is nothing to install. */
    private static boolean installs(SourceTree source, String index) {
        ScriptModule module = Scripts.parse(source, index);
        return module.imports().stream().anyMatch(one -> "withInstall".equals(one.local()))
                || module.assigned().values().stream().anyMatch(fields -> fields.containsKey("install"))
                || module.shapes().values().stream()
                        .anyMatch(shape -> shape instanceof Shape.Fields object
                                && object.fields().containsKey("install"));
    }

    /** A monorepo has a configuration for each package. The library is the one with the most folders in {@code src}. */
    private static Optional<String> home(SourceTree source) {
        return source.tree().files().keySet().stream()
                .filter(path ->
                        path.contains("varlet.config.") && CONFIG.matcher(path).matches())
                .map(TreePaths::parent)
                .max(Comparator.comparingInt(folder ->
                        source.foldersIn(TreePaths.join(folder, "src")).size()));
    }
}
