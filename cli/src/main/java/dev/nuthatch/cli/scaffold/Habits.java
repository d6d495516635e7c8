package dev.nuthatch.cli.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Entry;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.Conventions;
import dev.nuthatch.layout.Layouts;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a library's components are written, learnt from those that it has.
 *
 * @param folder where they are
 * @param prefix of their tags and classes
 * @param sheet the extension of their sheets
 * @param pages the file name of a component's page in each locale
 * @param plugin the hand-written module that lists the components to install, if there is one
 * @param darkTheme whether their sheets have rules under {@code .dark}. One such rule turns the demos of a library dark
 */
record Habits(
        Conventions conventions,
        String packageName,
        String folder,
        String prefix,
        String sheet,
        Map<String, String> pages,
        Framework framework,
        @Nullable String plugin,
        boolean darkTheme) {
    private static final int COMPONENTS_READ = 12;
    private static final Pattern DARK_RULE = Pattern.compile("^\\s*+\\.dark\\s++[.&]", Pattern.MULTILINE);

    static Habits ofNewLibrary(String packageName, Framework framework) {
        return new Habits(
                Conventions.NATIVE,
                packageName,
                "src/components",
                prefixOf(packageName),
                "css",
                Map.of("en-US", "README.md"),
                framework,
                null,
                true);
    }

    static Habits of(SourceTree source) {
        Library library;
        try {
            library = Layouts.read(source);
        } catch (LibraryException e) {
            if (e.diagnostics().get(0).code().equals("no-layout") && source.has("package.json")) {
                Manifest manifest = Manifest.read(source, "package.json");
                return ofNewLibrary(
                        manifest.name(), manifest.framework() == Framework.REACT ? Framework.REACT : Framework.VUE3);
            }
            throw e;
        }
        Conventions conventions = Layouts.conventionsOf(source, library);
        Map<String, String> pages = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(PageSource::files)
                .max(Comparator.comparingInt(Map::size))
                .orElse(Map.of(
                        library.site().defaultLocale(), conventions.names().page()));
        Stream<String> sheets = library.components().stream()
                .flatMap(component -> component.sheets().stream())
                .map(TreePaths::extension)
                .filter(extension -> !extension.equals("sass"));
        return new Habits(
                conventions,
                library.manifest().name(),
                library.components().get(0).directory() == null
                        ? TreePaths.join(library.sourceFolder(), "components")
                        : TreePaths.parent(library.components().get(0).home()),
                commonest(library.components().stream()
                                .limit(COMPONENTS_READ)
                                .flatMap(component -> library.manifest().framework() == Framework.REACT
                                        ? classPrefixesIn(source, component)
                                        : prefixesIn(source, component)))
                        .orElse(prefixOf(library.manifest().name())),
                commonest(sheets).orElse("css"),
                pages.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                page -> TreePaths.join(
                                        TreePaths.parent(conventions.names().page()),
                                        TreePaths.fileName(page.getValue())))),
                library.manifest().framework(),
                library.packaging().entry() instanceof Entry.AroundPlugin around ? around.module() : null,
                library.components().stream()
                        .limit(COMPONENTS_READ)
                        .flatMap(component -> component.sheets().stream())
                        .filter(source::has)
                        .anyMatch(sheet -> DARK_RULE
                                .matcher(new String(source.bytes(sheet), UTF_8))
                                .find()));
    }

    boolean isReact() {
        return framework == Framework.REACT;
    }

    /** The name of a template that each framework has its own of. */
    String template(String name) {
        return isReact() ? ReactFiles.TEMPLATE + name : name;
    }

    /** A React component has no tag of its own, so its classes tell, as in {@code .acme-button}. */
    private static Stream<String> classPrefixesIn(SourceTree source, ComponentSource component) {
        Pattern use = Pattern.compile("[.'\"`]([a-z]+)-" + Pattern.quote(component.slug()) + "\\b");
        return source.filesIn(component.home()).stream()
                .filter(path -> path.matches(".*\\.(css|less|s[ac]ss|[jt]sx)"))
                .flatMap(path ->
                        use.matcher(new String(source.bytes(path), UTF_8)).results())
                .map(found -> found.group(1));
    }

    /** As in {@code <acme-button} and {@code name: 'AcmeButton'}. */
    private static Stream<String> prefixesIn(SourceTree source, ComponentSource component) {
        Pattern use = Pattern.compile("(?:<|name: ['\"])([A-Za-z][a-z]*)-?(?:"
                + Pattern.quote(Names.kebab(component.name())) + "|" + Pattern.quote(component.name()) + ")[\\s/>'\"]");
        return source.filesIn(component.home()).stream()
                .filter(path -> path.matches(".*\\.(md|vue|[jt]sx?)"))
                .flatMap(path ->
                        use.matcher(new String(source.bytes(path), UTF_8)).results())
                .map(found -> found.group(1).toLowerCase(Locale.ROOT));
    }

    private static String prefixOf(String packageName) {
        return Pattern.compile("[a-z]+")
                .matcher(packageName)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("my");
    }

    private static Optional<String> commonest(Stream<String> values) {
        return values
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }
}
