package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The layout of Vant CLI: a {@code vant.config.mjs}, at the root or in a package of a monorepo. */
final class VantLayout implements Layout {
    private static final Pattern CONFIG = Pattern.compile("(.*/)?vant\\.config\\.m?js");
    private static final Pattern NOT_THE_LIBRARY =
            Pattern.compile("(^|/)(templates?|generators?|examples?|tests?|fixtures)/");

    @Override
    public String name() {
        return "vant";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return configFile(source).isPresent();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return new Conventions(
                new Conventions.FileNames(
                        "{kebab}", "{Name}", "{Name}", "index", "demo/index.vue", "test", "README.md"),
                Conventions.Style.PLAIN,
                null,
                "To list its page, add '{kebab}' to the nav in vant.config.mjs");
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        Optional<String> file = configFile(source);
        String home = file.map(TreePaths::parent).orElse("");
        List<Diagnostic> warnings = new ArrayList<>();
        NamedFiles files = new NamedFiles(source, warnings);
        VantConfig config = new VantConfig(
                file.map(path -> ConfigScripts.defaultExport(path, Layouts.configText(source, path, warnings)))
                        .orElse(new Value.Absent()),
                settings);
        Manifest manifest = Manifest.read(source, TreePaths.join(home, "package.json"));
        String src = settings.has("components")
                ? settings.componentsFolder("")
                : TreePaths.resolve(home, config.srcDir().orElse("src")).orElse("src");
        Set<String> notInstalled =
                config.skipInstall().stream().map(Names::pascal).collect(Collectors.toSet());
        List<ComponentSource> components = source.foldersIn(src).stream()
                .flatMap(directory -> component(files, directory, notInstalled).stream())
                .toList();
        List<String> base = (settings.has("styles") ? Optional.<String>empty() : config.baseSheet())
                        .flatMap(sheet -> TreePaths.resolve(src, sheet))
                        .filter(source::has)
                        .or(() -> files.find(src + "/style", "base", "less", "scss", "css"))
                        .stream()
                        .toList();
        List<String> deep = Stream.of("locale", "utils", "composables")
                .flatMap(folder -> source.scriptsUnder(src + "/" + folder).stream())
                .toList();
        String name = config.name().orElse(manifest.shortName()).replaceAll("[^\\w.-]", "-");
        PackageRules packaging = PackageRules.generated(
                        Names.camel(name).replaceAll("\\W|^(?=\\d)", "_"), Layouts.umdFile(manifest))
                .withPaths(deep, formerPaths(source, name, src, components));

        VantSite site = new VantSite(source, settings, config.root(), manifest, warnings);
        return new Library(
                manifest,
                components,
                site.pages(src, TreePaths.join(home, "docs")),
                // A capitalised function takes h as its first argument, and is made a component by hand.
                settings.rules(manifest, Settings.Usual.NOTHING.withBaseSheets(base), warnings)
                        .withJsx(
                                manifest.framework() == Framework.VUE2
                                        ? Map.of("functional", BooleanNode.FALSE)
                                        : Map.of()),
                settings.override(packaging),
                site.rules(),
                new DemoRules(
                        List.of("/" + src, "/" + src + "/index"),
                        false,
                        true,
                        null,
                        "van-doc-demo-block",
                        ownSite(source, home, manifest)),
                Map.of(),
                warnings);
    }

    /** For Vue 2, the site's entry gives demos their translations, as the mixin {@code t}. Later demos import them. */
    private static DemoRules.OwnSite ownSite(SourceTree source, String home, Manifest manifest) {
        List<String> entry = Stream.of("entry", "mobile")
                .filter(name -> manifest.framework() == Framework.VUE2)
                .flatMap(name -> source.find(TreePaths.join(home, "docs/site/" + name), "js", "ts").stream())
                .limit(1)
                .toList();
        return new DemoRules.OwnSite("van-doc-demo-section", entry, List.of());
    }

    private static Optional<ComponentSource> component(NamedFiles files, String directory, Set<String> notInstalled) {
        String folder = TreePaths.fileName(directory);
        Optional<String> script = files.find(directory, "index", "ts", "js", "tsx", "jsx");
        return script.filter(index -> Scripts.parse(files.source(), index).hasDefaultExport())
                .or(() -> files.find(directory, "index", "vue"))
                .map(entry -> ComponentSource.inFolder(
                        Names.pascal(folder),
                        folder,
                        entry,
                        entry,
                        script.orElse(null),
                        files.find(directory, "index", "less", "scss", "css").stream()
                                .toList(),
                        !notInstalled.contains(Names.pascal(folder)),
                        ComponentSource.Declared.NOTHING));
    }

    /** A monorepo has one for each package. The library is the package with the most documented components. */
    private static Optional<String> configFile(SourceTree source) {
        return source.tree().files().keySet().stream()
                .filter(path -> path.contains("vant.config.")
                        && CONFIG.matcher(path).matches()
                        && !NOT_THE_LIBRARY.matcher(path).find())
                .max(Comparator.comparingLong(path -> source.tree().under(TreePaths.parent(path)).keySet().stream()
                        .filter(file -> file.endsWith("/README.md"))
                        .count()));
    }

    private static List<FormerPath> formerPaths(
            SourceTree source, String name, String src, List<ComponentSource> components) {
        List<FormerPath> paths = new ArrayList<>(List.of(
                new FormerPath("lib/index.css", Kind.ALL_CSS, ""),
                new FormerPath("lib/" + name + ".js", Kind.UMD, ""),
                new FormerPath("lib/" + name + ".min.js", Kind.UMD, ".min"),
                new FormerPath("lib/" + name + ".cjs.js", Kind.ENTRY, ""),
                new FormerPath("lib/" + name + ".es.js", Kind.ENTRY, "")));
        paths.addAll(ModuleTrees.ofFolders(source, src, components));
        return paths;
    }
}
