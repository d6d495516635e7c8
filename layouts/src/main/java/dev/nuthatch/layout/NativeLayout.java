package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One folder per component in {@code src/components}, each with an {@code index.ts} and a {@code README.md}. */
final class NativeLayout implements Layout {
    private static final String COMPONENTS = "src/components";

    @Override
    public String name() {
        return "native";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        NamedFiles files = new NamedFiles(source, new ArrayList<>());
        return source.foldersIn(settings.componentsFolder(COMPONENTS)).stream()
                        .anyMatch(folder -> files.find(folder, "index", "ts", "js", "tsx", "jsx", "vue")
                                .isPresent())
                || (AuthoredPackage.manifestAt(source, "package.json")
                                .filter(manifest -> manifest.framework() == Framework.REACT)
                                .isPresent()
                        && source.foldersIn(settings.componentsFolder(COMPONENTS)).stream()
                                .anyMatch(
                                        folder -> reactComponent(files, folder).isPresent()));
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return Conventions.NATIVE;
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        Manifest manifest = Manifest.read(source, "package.json");
        List<Diagnostic> warnings = new ArrayList<>();
        DocsTree tree = DocsTree.find(source, settings, "", warnings);
        SiteRules site = tree.site(manifest.name(), true);
        Translations translations = new Translations(source, site.defaultLocale(), warnings);
        NamedFiles files = new NamedFiles(source, warnings);
        String guides = site.docs().source();
        String home = settings.componentsFolder(COMPONENTS);
        List<PageSource> pages = new ArrayList<>(tree.guides(translations));
        List<ComponentSource> components = new ArrayList<>();
        for (String directory : source.foldersIn(home)) {
            Map<String, String> docs = translations.of(directory, "README");
            if (!docs.isEmpty()) {
                pages.add(PageSource.plain(
                        TreePaths.fileName(directory),
                        PageSource.Kind.COMPONENT,
                        docs,
                        files.wholeDemos(directory, manifest.framework())));
            }
            (manifest.framework() == Framework.REACT
                            ? reactComponent(files, directory)
                            : Optional.<ComponentSource>empty())
                    .or(() -> component(files, directory, docs.values()))
                    .ifPresent(components::add);
        }
        pages.addAll(tree.amongSources(site, pages));
        translations.reportUnused(pages, guides, home, "README");
        PackageRules packaging = PackageRules.generated(umdName(manifest), Layouts.umdFile(manifest));
        return new Library(
                manifest,
                components,
                pages,
                settings.rules(manifest, Settings.Usual.NOTHING, warnings),
                settings.override(packaging),
                site,
                DemoRules.PLAIN,
                Map.of(),
                warnings);
    }

    private static Optional<ComponentSource> component(NamedFiles files, String directory, Collection<String> docs) {
        Optional<String> script = files.find(directory, "index", "ts", "js", "tsx", "jsx");
        Optional<String> sfc = files.find(directory, "index", "vue");
        String folder = TreePaths.fileName(directory);
        return script.filter(index -> (sfc.isEmpty() && looksLikeComponent(files.source(), index, docs))
                        || Scripts.parse(files.source(), index).hasDefaultExport())
                .or(() -> sfc)
                .filter(entry -> canBeExported(entry, files.warnings()))
                .map(entry -> ComponentSource.inFolder(
                        Names.pascal(folder),
                        folder,
                        entry,
                        entry,
                        script.orElse(null),
                        sheets(files, directory),
                        true,
                        ComponentSource.Declared.NOTHING));
    }

    /** React's authors often export a component by name, and from a file of that name with no index. */
    private static Optional<ComponentSource> reactComponent(NamedFiles files, String directory) {
        String folder = TreePaths.fileName(directory);
        String name = Names.pascal(folder);
        Exports exports = new Exports(new Scripts(files.source(), Map.of()), Framework.REACT);
        return files.find(directory, "index", "ts", "js", "tsx", "jsx")
                .or(() -> files.find(directory, name, "tsx", "jsx"))
                .or(() -> files.find(directory, folder, "tsx", "jsx"))
                .filter(module -> Exports.isCapitalised(name))
                .flatMap(module -> Stream.of(Export.DEFAULT, name)
                        .filter(exports.of(module)::containsKey)
                        .findFirst()
                        .map(exported -> new Export(module, exported)))
                .map(entry -> new ComponentSource(
                        name,
                        folder,
                        entry,
                        entry,
                        entry.module(),
                        directory,
                        sheets(files, directory),
                        true,
                        ComponentSource.Declared.NOTHING));
    }

    /**
     * An {@code index.ts} beside a {@code README.md} or something to render must have a default export, and compiling
     * says so if it has none. Any other index is shared code, such as {@code utils}, unless it has one.
     */
    private static boolean looksLikeComponent(SourceTree source, String index, Collection<String> docs) {
        return TreePaths.fileName(index).startsWith("index.")
                && (docs.stream().anyMatch(PageName::isStandardReadme)
                        || source.filesIn(TreePaths.parent(index)).stream()
                                .anyMatch(path -> path.matches(".*\\.(vue|[jt]sx)")));
    }

    /**
     * A folder whose name starts with no letter cannot be an export. With an {@code index.ts} that is an error, raised
     * later. With an index of another spelling it is a warning, as such a library could always be built.
     */
    private static boolean canBeExported(String entry, List<Diagnostic> warnings) {
        String name = Names.pascal(TreePaths.fileName(TreePaths.parent(entry)));
        if (name.matches("\\p{L}.*") || TreePaths.fileName(entry).matches("index\\.[jt]sx?")) {
            return true;
        }
        warnings.add(Diagnostic.warning(
                        "invalid-component",
                        "'" + name + "' cannot be the name of an export, so the component is left out")
                .at(entry, 1)
                .withHint("Give its folder a name that starts with a letter."));
        return false;
    }

    private static List<String> sheets(NamedFiles files, String directory) {
        return Stream.of("index", "style")
                .flatMap(name -> Stream.of("css", "less", "sass", "scss")
                        .flatMap(extension -> files.find(directory, name, extension).stream()))
                .toList();
    }

    static String umdName(Manifest manifest) {
        return Names.pascal(manifest.name()).replaceFirst("^(?=\\d)", "_");
    }
}
