package dev.nuthatch.common.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One folder per component in {@code src/components}, each with an {@code index.ts} and a {@code README.md}. */
final class NativeLayout implements Layout {

    @Override
    public String name() {
        return "native";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return folders(source, settings).stream()
                .anyMatch(folder -> entry(source, folder).isPresent());
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        Manifest manifest = Manifest.read(source, "package.json");
        SiteRules site = settings.site(manifest.name(), "en-US");
        Translations translations = new Translations(source, site.defaultLocale());
        List<Diagnostic> warnings = new ArrayList<>();
        List<PageSource> pages = new ArrayList<>(translations.guides(settings.guidesFolder("docs"), warnings));
        List<ComponentSource> components = new ArrayList<>();
        for (String directory : folders(source, settings)) {
            String folder = TreePaths.fileName(directory);
            Map<String, String> docs = translations.of(directory, "README");
            if (!docs.isEmpty()) {
                pages.add(PageSource.plain(folder, PageSource.Kind.COMPONENT, docs, WholeDemos.in(source, directory)));
            }
            entry(source, directory)
                    .filter(entry -> !docs.isEmpty() || !isSharedCode(source, entry))
                    .ifPresent(entry -> components.add(new ComponentSource(
                            Names.pascal(folder),
                            folder,
                            entry,
                            entry,
                            entry,
                            sheets(source, directory),
                            true,
                            ComponentSource.Declared.NOTHING)));
        }
        PackageRules packaging =
                new PackageRules(umdName(manifest), Map.of(), List.of(), null, null, List.of(), List.of());
        return new Library(
                manifest,
                components,
                pages,
                settings.rules(manifest, Settings.Usual.NOTHING),
                settings.override(packaging),
                site,
                DemoRules.PLAIN,
                Map.of(),
                warnings);
    }

    private static List<String> folders(SourceTree source, Settings settings) {
        return source.foldersIn(settings.componentsFolder("src/components"));
    }

    private static Optional<String> entry(SourceTree source, String directory) {
        return source.find(directory + "/index", "ts", "js", "tsx", "jsx");
    }

    /** A folder such as {@code utils} has an index too, but nothing to render and no default export. */
    private static boolean isSharedCode(SourceTree source, String entry) {
        return source.filesIn(TreePaths.parent(entry)).stream().noneMatch(path -> path.matches(".*\\.(vue|[jt]sx)"))
                && !source.text(entry).contains("default");
    }

    private static List<String> sheets(SourceTree source, String directory) {
        return source.filesIn(directory).stream()
                .filter(path -> TreePaths.fileName(path).matches("(style|index)\\.(css|scss|sass|less)"))
                .toList();
    }

    private static String umdName(Manifest manifest) {
        return Names.pascal(manifest.name()).replaceFirst("^(?=\\d)", "_");
    }
}
