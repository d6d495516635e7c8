package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.CompileRules;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Entry;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Any library with an entry of its own. Its components are found among the entry's exports. */
final class GeneralLayout implements Layout {
    private static final NativeLayout NATIVE = new NativeLayout();

    @Override
    public String name() {
        return "general";
    }

    @Override
    public boolean recognises(SourceTree source, Settings settings) {
        return settings.authoredPackage().isPresent();
    }

    @Override
    public Conventions conventions(SourceTree source, Library library) {
        return new Conventions(
                Conventions.NATIVE.names(),
                Conventions.NATIVE.style(),
                null,
                library.packaging()
                        .authored()
                        .map(entry -> "Export it, and import its sheet, in " + entry.module())
                        .orElse(""));
    }

    @Override
    public Library read(SourceTree source, Settings settings) {
        AuthoredPackage authored = settings.authoredPackage().orElseThrow(Layouts::noLayout);
        PromisedPaths promised = new PromisedPaths(source, authored);
        Manifest manifest = withToolsOf(source, authored.manifest(), promised.subpaths.values());
        List<Diagnostic> warnings = new ArrayList<>(promised.warnings);
        DocsTree tree = DocsTree.find(source, settings, manifest.folder(), warnings);
        SiteRules site = tree.site(manifest.name(), false);
        if (manifest.framework() == Framework.REACT) {
            promised.addPublishedSheets();
            warnings.addAll(promised.addDocumentedSheets(site.docs().source()));
        }

        Optional<Library> inFolders = nativeLibrary(source, settings, authored);
        List<ComponentSource> components =
                new ArrayList<>(inFolders.map(Library::components).orElse(List.of()));
        components.removeIf(component -> meansSomethingElse(component, authored));
        components.addAll(authored.components().besides(components, takenSlugs(source, promised)));
        addModuleTrees(source, authored, promised, components);

        List<PageSource> pages = new ArrayList<>();
        Translations translations = new Translations(source, site.defaultLocale(), warnings);
        inFolders.ifPresentOrElse(
                library -> {
                    pages.addAll(library.pages());
                    warnings.addAll(library.warnings());
                },
                () -> pages.addAll(tree.guides(translations)));
        addComponentPages(components, manifest.framework(), translations, new NamedFiles(source, warnings), pages);
        pages.addAll(LocalisedFolders.pages(source, manifest.folder(), site, pages, warnings));
        pages.addAll(inFolders.isPresent() ? List.of() : tree.amongSources(site, pages));

        CompileRules usual =
                settings.rules(manifest, Settings.Usual.NOTHING.withBaseSheets(promised.sheets.base), warnings);
        CompileRules rules = usual.withAliases(authored.scripts().aliases())
                .withAliases(ownName(authored, promised))
                .withBundling(
                        authored.config().bundling().withTools(usual.bundling().tools()));
        if (manifest.framework() == Framework.REACT && authored.config().addsUseClient()) {
            rules = rules.withJsx(Map.of("clientEntry", TextNode.valueOf(authored.entry())));
        }
        warnings.addAll(authored.config().warnings());
        PackageRules packaging = PackageRules.generated(
                        authored.config()
                                .globalName()
                                .filter(name -> inFolders.isEmpty())
                                .orElse(NativeLayout.umdName(manifest)),
                        Layouts.umdFile(manifest))
                .withEntry(entry(authored, components), handWrittenTypes(source, manifest))
                .withPaths(List.copyOf(promised.modules), promised.paths);
        return new Library(
                manifest,
                components,
                pages,
                inFolders.isEmpty() ? rules.withJsx(classicJsx(source, manifest)) : rules,
                settings.override(packaging),
                site,
                DemoRules.PLAIN,
                Map.of(),
                warnings);
    }

    /** The code may use what is declared at a monorepo's root, and by the packages that supply its subpaths. */
    private static Manifest withToolsOf(SourceTree source, Manifest own, Collection<String> modules) {
        List<JsonFile> others = Stream.concat(
                        modules.stream().map(module -> AuthoredPackage.manifestAbove(source, module)),
                        Stream.of("package.json"))
                .distinct()
                .filter(path -> !path.equals(own.file().path()) && source.has(path))
                .map(path -> JsonFile.parse(path, source.text(path)))
                .toList();
        List<String> sections = Manifest.SECTIONS;
        return new Manifest(own.file()
                .edited(json -> others.forEach(other -> sections.forEach(section -> other.textFields("/" + section)
                        .forEach((name, range) -> {
                            if (!range.matches("(workspace|link|file):.*")
                                    && !name.equals(own.name())
                                    && sections.stream()
                                            .noneMatch(any -> json.path(any).has(name))) {
                                json.withObjectProperty("devDependencies").put(name, range);
                            }
                        })))));
    }

    /** A tree that the native layout can build keeps all that it gets there. */
    private static Optional<Library> nativeLibrary(SourceTree source, Settings settings, AuthoredPackage authored) {
        return Optional.of(NATIVE)
                .filter(layout -> authored.manifest().folder().isEmpty() && layout.recognises(source, settings))
                .map(layout -> layout.read(source, settings))
                .map(library -> withoutPrivateFolders(library, authored))
                .filter(library -> library.components().stream()
                        .allMatch(component -> Exports.isCapitalised(component.name())
                                && authored.exports()
                                        .of(component.entry().module())
                                        .containsKey(component.entry().name())));
    }

    /** A React package that exports components gains no others: a folder that its entry leaves out is internal. */
    private static Library withoutPrivateFolders(Library library, AuthoredPackage authored) {
        if (library.manifest().framework() != Framework.REACT
                || authored.components().count() == 0) {
            return library;
        }
        Exports exports = authored.exports();
        return library.withComponents(library.components().stream()
                .filter(component -> exports.of(authored.entry()).containsKey(component.name())
                        && exports.of(component.entry().module())
                                .containsKey(component.entry().name()))
                .toList());
    }

    /** A component's modules are published beside the repository's own folders, and its subpath beside the manifest's. */
    private static Set<String> takenSlugs(SourceTree source, PromisedPaths promised) {
        Set<String> taken = new HashSet<>(promised.subpaths.keySet());
        source.tree().files().keySet().stream()
                .filter(path -> path.matches("[^/]+/(index|style)\\.[cm]?[jt]sx?"))
                .forEach(path -> taken.add(TreePaths.parent(path)));
        return taken;
    }

    /** Whether the entry exports another value under the name that a folder's component would get. */
    private static boolean meansSomethingElse(ComponentSource component, AuthoredPackage authored) {
        Exports exports = authored.exports();
        Export own = exports.of(authored.entry()).get(component.name());
        return own != null
                && !exports.follow(own)
                        .map(Exports.Found::definition)
                        .equals(exports.follow(component.entry()).map(Exports.Found::definition));
    }

    private static Entry entry(AuthoredPackage authored, List<ComponentSource> components) {
        JsonNode json = authored.manifest().file().root();
        Set<String> names =
                new TreeSet<>(authored.exports().of(authored.entry()).keySet());
        Set<String> fields = new TreeSet<>();
        if (!json.has("module") && !json.has("exports") && names.equals(Set.of(Export.DEFAULT))) {
            fields.addAll(ExportedComponents.fieldsOf(authored.exports().follow(Export.defaultOf(authored.entry())))
                    .keySet());
            components.forEach(component -> fields.remove(component.name()));
            fields.removeIf(name -> !name.matches("[A-Za-z_$][\\w$]*") || name.matches("install|version|default"));
        }
        JsonNode effects = json.path("sideEffects");
        boolean pure = effects.isArray()
                ? effects.valueStream()
                        .allMatch(pattern -> pattern.asText().matches(".*(\\.(css|s[ac]ss|less|vue)|/style/.*)"))
                : effects.isBoolean() && !effects.asBoolean();
        boolean loadsSheets = authored.manifest().framework() == Framework.REACT
                && !new DocumentedSheets(authored.scripts().source(), authored.manifest()).anyIsExpected();
        return new Entry.Authored(
                authored.entry(), names, pure, fields, authored.reason(), unreached(authored, components), loadsSheets);
    }

    private static Set<String> unreached(AuthoredPackage authored, List<ComponentSource> components) {
        List<ComponentSource> inFolders = components.stream()
                .filter(component -> component.directory() != null)
                .toList();
        Set<String> reached =
                inFolders.isEmpty() ? Set.of() : authored.scripts().reachedFrom(List.of(authored.entry()));
        return inFolders.stream()
                .filter(component -> !reached.contains(component.entry().module()))
                .map(ComponentSource::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** With no {@code exports}, users import any file. Locale files are kept even if nothing imports them. */
    private static void addModuleTrees(
            SourceTree source, AuthoredPackage authored, PromisedPaths promised, List<ComponentSource> components) {
        String src = TreePaths.parent(authored.entry());
        List<String> tops = PromisedPaths.rootScripts(authored.manifest()).stream()
                .map(path -> path.replaceFirst("/.*", ""))
                .filter(top -> top.matches("es|esm|lib")
                        || (top.equals("cjs") && authored.manifest().framework() == Framework.REACT))
                .distinct()
                .toList();
        if (authored.manifest().file().root().has("exports") || tops.isEmpty() || src.isEmpty()) {
            return;
        }
        List<String> roots = Stream.concat(
                        Stream.of(authored.entry()),
                        Stream.of("locale", "locales", "lang", "i18n")
                                .flatMap(name -> source.scriptsUnder(src + "/" + name).stream()))
                .toList();
        List<String> modules = authored.scripts().reachedFrom(roots).stream()
                .filter(module -> module.startsWith(src + "/") && !module.endsWith(".vue"))
                .toList();
        promised.modules.addAll(modules);
        tops.forEach(top -> promised.paths.addAll(0, ModuleTrees.ofModules(top, src, modules, components)));
    }

    /** A library's own modules may import it by name. */
    private static Map<String, List<String>> ownName(AuthoredPackage authored, PromisedPaths promised) {
        String name = authored.manifest().name();
        Map<String, List<String>> aliases = new TreeMap<>(Map.of(name, List.of(authored.entry())));
        promised.subpaths.forEach((subpath, module) -> aliases.put(name + "/" + subpath, List.of(module)));
        return aliases;
    }

    /** A library that declares no JSX transform of Vue's has TypeScript turn each element into a call of its factory. */
    private static Map<String, JsonNode> classicJsx(SourceTree source, Manifest manifest) {
        boolean hasTransform = manifest.framework() != Framework.VUE3
                || manifest.packages("devDependencies").keySet().stream()
                        .anyMatch(
                                name -> name.matches("@vitejs/plugin-vue-jsx|@vue/babel-plugin-jsx|unplugin-vue-jsx"));
        return hasTransform ? Map.of() : new TsConfig(source, manifest.folder(), new ArrayList<>()).jsxFactories();
    }

    /** Declarations that are committed where the manifest says, and so are not the output of a build. */
    private static Optional<String> handWrittenTypes(SourceTree source, Manifest manifest) {
        return Stream.of("types", "typings")
                .map(field -> manifest.file().root().path(field).asText())
                .filter(path -> path.endsWith(".d.ts") && !path.matches("(\\./)?(dist|lib|es)/.*"))
                .flatMap(path -> TreePaths.resolve(manifest.folder(), path).stream())
                .filter(source::has)
                .findFirst();
    }

    /** A README is the page of the component that is named for its folder, with or without a prefix. */
    private static void addComponentPages(
            List<ComponentSource> components,
            Framework framework,
            Translations translations,
            NamedFiles files,
            List<PageSource> pages) {
        Set<String> taken = new HashSet<>();
        pages.forEach(page -> page.files().values().forEach(file -> taken.add(TreePaths.parent(file))));
        for (ComponentSource component : components) {
            String folder = TreePaths.parent(component.definition().module()).replaceFirst("/src$", "");
            String name = Names.folded(TreePaths.fileName(folder));
            if (component.directory() == null
                    && !name.isEmpty()
                    && Names.folded(component.name()).endsWith(name)
                    && taken.add(folder)) {
                Map<String, String> docs = translations.of(folder, "README");
                if (!docs.isEmpty()) {
                    pages.add(PageSource.plain(
                            component.slug(), PageSource.Kind.COMPONENT, docs, files.wholeDemos(folder, framework)));
                }
            }
        }
    }
}
