package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PackageRules;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the sources that came with a given package, for their pages and demos. Nothing is compiled from them, so they
 * need no layout, and what only matters for compiling gives no diagnostic.
 */
public final class GivenSources {
    private static final Set<String> ABOUT_PAGES = Set.of("duplicate-page", "unused-page");
    /** The files that say how the site looks, and those that are its pages and demos. */
    private static final Pattern FOR_THE_SITE = Pattern.compile(
            "(?i)nuthatch\\.json|(.*/)?(vant\\.config\\.m?js|\\.vitepress/.+|demo\\.vue|demo/[^/]+|[^/]+\\.(md|markdown))");

    private static final Pattern RENDERS = Pattern.compile(".*\\.(vue|[jt]sx|svelte)");

    private final SourceTree source;
    private final Manifest given;
    /** The source's manifest of the given package's name. */
    private final Optional<Manifest> own;

    private final Settings settings;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private GivenSources(SourceTree source, Manifest given) {
        this.source = source;
        this.given = given;
        this.own = source.tree().files().keySet().stream()
                .filter(path -> TreePaths.fileName(path).equals("package.json"))
                .flatMap(path -> AuthoredPackage.manifestAt(source, path).stream())
                .filter(manifest -> manifest.name().equals(given.name()))
                .min(Comparator.comparing((Manifest manifest) ->
                                AuthoredPackage.isNotALibrary(manifest.file().path()))
                        .thenComparingInt(manifest -> manifest.folder().length()));
        this.settings = Settings.readForPages(source, Layouts.names(), own.map(Manifest::folder));
    }

    /**
     * The library has the given package's name and dependencies, and the sources' tools. It may have no components.
     * Throws {@link LibraryException} only if {@code nuthatch.json} is wrong about the site.
     *
     * @param source without the package, and perhaps empty
     */
    public static Library read(SourceTree source, Manifest given) {
        return new GivenSources(source, given).library();
    }

    /** For a package that came with no pages: its README, in every translation that it ships, is the home page. */
    public static Library withReadme(Library library, SourceTree unpacked, Optional<String> readme) {
        List<Diagnostic> warnings = new ArrayList<>(library.warnings());
        String locale = library.site().defaultLocale();
        Map<String, String> files = new Translations(unpacked, locale, warnings).of("", "README");
        readme.filter(path -> !files.containsValue(path)).ifPresent(path -> files.putIfAbsent(locale, path));
        return library.withPages(home(files, library.site()).stream().toList(), warnings);
    }

    private Library library() {
        Optional<Library> known =
                Layouts.ALL.stream().flatMap(layout -> readAs(layout).stream()).findFirst();
        Library library = known.orElseGet(this::withNoLayout);
        warnings.addAll(library.warnings());
        List<PageSource> pages = new ArrayList<>(library.pages());
        List<ComponentSource> components = new ArrayList<>(library.components());
        Translations translations = new Translations(source, library.site().defaultLocale(), warnings);
        String folder = library.manifest().folder();
        if (known.isEmpty() || library.packaging().authored().isPresent()) {
            addComponentFolders(folder, translations, pages, components);
        }
        if (pages.stream().noneMatch(page -> page.kind() == PageSource.Kind.GUIDE)) {
            Stream.of(folder, "")
                    .flatMap(place -> home(translations.of(place, "README"), library.site()).stream())
                    .filter(home -> pages.stream().noneMatch(page -> page.name().equals(home.name())))
                    .findFirst()
                    .ifPresent(pages::add);
        }
        warnings.removeIf(warning -> !ABOUT_PAGES.contains(warning.code())
                && !FOR_THE_SITE.matcher(String.valueOf(warning.file())).matches());
        warnings.addAll(source.unfollowedLinks(library.site().docs().source()));
        Stream.of(Settings.FILE)
                .filter(source::has)
                .flatMap(path -> Stream.ofNullable(source.decode(path).notice()))
                .forEach(warnings::add);
        List<PageSource> distinct = Layouts.distinctPages(pages, library.site().docs(), warnings);
        return SiteSetup.complete(
                source,
                settings,
                library.withSources(published(library.manifest()), library.rules())
                        .withComponents(components)
                        .withPages(distinct, warnings));
    }

    /** Empty if the files are not in this layout, or if it finds another package of a monorepo. */
    private Optional<Library> readAs(Layout layout) {
        try {
            boolean fits = settings.text("layout")
                    .map(layout.name()::equals)
                    .orElseGet(() -> layout.recognises(source, settings));
            return !fits
                    ? Optional.empty()
                    : Optional.of(layout.read(source, settings))
                            .filter(library -> own.isEmpty()
                                    || Stream.concat(Stream.of(library), library.variants().values().stream())
                                            .anyMatch(
                                                    one -> one.manifest().name().equals(given.name())));
        } catch (LibraryException e) {
            // Most of these are dropped later. An unreadable vant.config.mjs is not, since the navigation is in it.
            e.diagnostics().stream()
                    .filter(cause -> !Settings.FILE.equals(cause.file()))
                    .forEach(cause -> warnings.add(cause.asWarning()));
            return Optional.empty();
        }
    }

    private Library withNoLayout() {
        Manifest manifest =
                own.or(() -> AuthoredPackage.manifestAt(source, "package.json")).orElse(given);
        DocsTree tree = DocsTree.find(source, settings, manifest.folder(), warnings);
        SiteRules site = tree.site(given.name(), false);
        List<PageSource> pages = new ArrayList<>(tree.guides(new Translations(source, site.defaultLocale(), warnings)));
        pages.addAll(LocalisedFolders.pages(source, manifest.folder(), site, pages, warnings));
        pages.addAll(tree.amongSources(site, pages));
        return new Library(
                manifest,
                List.of(),
                pages,
                settings.rules(manifest, Settings.Usual.NOTHING, warnings),
                PackageRules.generated(NativeLayout.umdName(given), Layouts.umdFile(given)),
                site,
                DemoRules.PLAIN,
                Map.of(),
                List.of());
    }

    /** A folder of the package that has a README and something to render is taken for the component of its name. */
    private void addComponentFolders(
            String root, Translations translations, List<PageSource> pages, List<ComponentSource> components) {
        Set<String> taken = new HashSet<>();
        pages.forEach(page -> page.files().values().forEach(file -> taken.add(TreePaths.parent(file))));
        Map<String, String> folders = new TreeMap<>();
        for (String path : source.tree().under(root).keySet()) {
            String folder = TreePaths.parent(path).replaceFirst("/src$", "");
            if (RENDERS.matcher(path).matches()
                    && folder.length() > root.length()
                    && !folder.matches("(.*/)?(src|components)")
                    && !AuthoredPackage.isNotALibrary(path.substring(root.length()))
                    && TreePaths.parent(AuthoredPackage.manifestAbove(source, path))
                                    .length()
                            <= root.length()) {
                folders.putIfAbsent(folder, path);
            }
        }
        folders.keySet().removeAll(taken);
        folders.forEach((folder, module) -> {
            Map<String, String> docs = translations.of(folder, "README");
            String slug = Names.kebab(TreePaths.fileName(folder));
            if (docs.isEmpty()) {
                return;
            }
            if (pages.stream()
                    .anyMatch(page -> page.kind() == PageSource.Kind.COMPONENT
                            && page.name().equals(slug))) {
                docs.values().forEach(file -> warnings.add(Translations.nameTaken(slug, file)));
                return;
            }
            pages.add(PageSource.plain(
                    slug,
                    PageSource.Kind.COMPONENT,
                    docs,
                    new NamedFiles(source, warnings).wholeDemos(folder, given.framework())));
            if (components.stream().noneMatch(component -> component.slug().equals(slug))) {
                Export export = Export.defaultOf(module);
                components.add(ComponentSource.exported(Names.pascal(slug), slug, export, export));
            }
        });
    }

    private static Optional<PageSource> home(Map<String, String> files, SiteRules site) {
        Map<String, String> labels = new TreeMap<>(files);
        labels.replaceAll((locale, file) -> site.title());
        return Optional.of(
                        new PageSource(SiteIndex.HOME, PageSource.Kind.GUIDE, files, labels, Map.of(), true, List.of()))
                .filter(page -> !files.isEmpty());
    }

    /** What the package says of itself wins. Whatever else the sources depend on is there for the demos. */
    private Manifest published(Manifest inSource) {
        return new Manifest(inSource.file().edited(json -> {
            Map<String, String> tools = new TreeMap<>(given.packages("devDependencies"));
            List<String> sections = List.of("peerDependencies", "optionalDependencies", "dependencies");
            sections.forEach(section -> tools.putAll(inSource.packages(section)));
            tools.putAll(inSource.packages("devDependencies"));
            json.remove(sections);
            Stream.concat(sections.stream(), Stream.of("name", "version", "description"))
                    .filter(given.file().root()::has)
                    .forEach(field -> json.set(field, given.file().root().get(field)));
            tools.forEach(json.putObject("devDependencies")::put);
        }));
    }
}
