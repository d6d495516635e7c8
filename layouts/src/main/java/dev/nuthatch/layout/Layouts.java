package dev.nuthatch.layout;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.WaysIn;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.FrameworkChoice;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a library in whichever layout it has. */
public final class Layouts {
    static final List<Layout> ALL = List.of(
            new NutUiReactLayout(),
            new NutUiLayout(),
            new NutUi2Layout(),
            new VantLayout(),
            new VarletLayout(),
            new GeneralLayout(),
            new NativeLayout());

    /** The names of all the variants that a layout may give a library. */
    public static final List<String> VARIANTS = List.of(NutUiPackage.TARO);

    /** By the files' hashes. In a local build, the command and both stages ask for the same library. */
    private static final Recent<Library> READ = new Recent<>(2);

    private Layouts() {}

    /** Throws {@link LibraryException} if the files are not a library. */
    public static Library read(SourceTree source) {
        String key = Hashes.ofValues(source.tree(), source.unfollowedLinks());
        return READ.find(key).orElseGet(() -> {
            try {
                Settings settings = settingsOf(source);
                return READ.keep(key, read(source, settings, layoutOf(source, settings)));
            } catch (LibraryException e) {
                throw new LibraryException(WaysIn.named(e.diagnostics()));
            }
        });
    }

    /** Reads {@code source} in the layout that {@code model} has. */
    static Library readLike(SourceTree model, SourceTree source) {
        return read(source, settingsOf(source), layoutOf(model, settingsOf(model)));
    }

    /** The layout's name, as in {@code nuthatch.json}. */
    public static String nameOf(SourceTree source) {
        return layoutOf(source, settingsOf(source)).name();
    }

    /** How the layout wants a component added to the library that it read from these files. */
    public static Conventions conventionsOf(SourceTree source, Library library) {
        return layoutOf(source, settingsOf(source)).conventions(source, library);
    }

    private static Settings settingsOf(SourceTree source) {
        return Settings.read(source, names());
    }

    static List<String> names() {
        return ALL.stream().map(Layout::name).toList();
    }

    private static Layout layoutOf(SourceTree source, Settings settings) {
        return ALL.stream()
                .filter(candidate -> settings.text("layout")
                        .map(candidate.name()::equals)
                        .orElseGet(() -> candidate.recognises(source, settings)))
                .findFirst()
                .orElseThrow(() -> noLayoutIn(source));
    }

    /** The cause may be that the files are for another framework than they were taken for, or for none. */
    private static LibraryException noLayoutIn(SourceTree source) {
        Stream<Diagnostic> doubt = AuthoredPackage.manifestAt(source, "package.json")
                .flatMap(manifest -> new FrameworkChoice(source, manifest).doubt())
                .stream();
        return new LibraryException(
                Stream.concat(noLayout().diagnostics().stream(), doubt).toList());
    }

    static LibraryException noLayout() {
        return new LibraryException(Diagnostic.error("no-layout", "No component library was found in these files")
                .at("package.json", 1)
                .withHint(
                        "Export the components from src/index.ts, or name the module that does as \"entry\" in nuthatch.json."
                                + " With no entry, put each component in src/components/<name>/index.ts."));
    }

    /** A variant's file has the name of the main package's. */
    static String umdFile(Manifest manifest) {
        return NutUiPackage.withoutVariant(manifest.shortName()) + ".umd";
    }

    private static Library read(SourceTree source, Settings settings, Layout layout) {
        Library library = layout.read(source, settings);
        checkExports(library);

        List<Diagnostic> warnings = new ArrayList<>(library.warnings());
        new FrameworkChoice(source, library.manifest()).doubt().ifPresent(warnings::add);
        warnings.addAll(source.unfollowedLinks("src"));
        warnings.addAll(source.unfollowedLinks(library.site().docs().source()));
        Stream.of("package.json", library.manifest().file().path(), "src/config.json", Settings.FILE)
                .filter(source::has)
                .map(path -> source.decode(path).notice())
                .filter(Objects::nonNull)
                .forEach(warnings::add);
        List<PageSource> pages = distinctPages(library.pages(), library.site().docs(), warnings);
        return SiteSetup.complete(source, settings, library.withPages(pages, warnings));
    }

    /** The text of a configuration file. A guess at its encoding is added to the warnings. */
    static String configText(SourceTree source, String path, List<Diagnostic> warnings) {
        DecodedText decoded = source.decode(path);
        Stream.ofNullable(decoded.notice()).forEach(warnings::add);
        return decoded.text();
    }

    private static void checkExports(Library library) {
        if (library.components().isEmpty()) {
            throw new LibraryException(Diagnostic.error("no-components", "The library has no components")
                    .at("package.json", 1)
                    .withHint("Check that the components' folders are committed."));
        }
        Set<String> names = new HashSet<>();
        for (ComponentSource component : library.components()) {
            boolean identifier = component.name().matches("\\p{L}[\\p{L}\\p{Nd}_]*");
            if (!identifier || !names.add(component.name())) {
                String problem = identifier ? "is another component's export too" : "cannot be the name of an export";
                throw new LibraryException(
                        Diagnostic.error("invalid-component", "'" + component.name() + "' " + problem)
                                .at(component.entry().module(), 1)
                                .withHint("Give each component a name of its own that starts with a letter."));
            }
        }
    }

    /**
     * A component's README wins over a guide of the same name. If the guides are those of the library's own site, the guide
     * is the page that its readers know, and the README moves aside.
     */
    static List<PageSource> distinctPages(List<PageSource> pages, DocsFolders docs, List<Diagnostic> warnings) {
        if (docs.vitePress() != null || DocsTree.isInASite(docs.source())) {
            Set<String> guides = pages.stream()
                    .filter(page -> page.kind() == PageSource.Kind.GUIDE)
                    .map(PageSource::name)
                    .collect(Collectors.toSet());
            return withoutRivals(
                    pages.stream()
                            .map(page -> page.kind() == PageSource.Kind.COMPONENT && guides.contains(page.name())
                                    ? page.withName(page.name() + "/README")
                                    : page)
                            .toList(),
                    warnings);
        }
        return withoutRivals(pages, warnings);
    }

    private static List<PageSource> withoutRivals(List<PageSource> pages, List<Diagnostic> warnings) {
        Set<String> components = pages.stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(PageSource::name)
                .collect(Collectors.toSet());
        List<PageSource> kept = new ArrayList<>();
        for (PageSource page : pages) {
            if (page.kind() == PageSource.Kind.GUIDE && components.contains(page.name())) {
                page.files().values().forEach(file -> warnings.add(Translations.nameTaken(page.name(), file)));
            } else {
                kept.add(page);
            }
        }
        return kept;
    }
}
