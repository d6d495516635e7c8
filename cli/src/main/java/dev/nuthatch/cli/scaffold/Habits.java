package dev.nuthatch.cli.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.layout.Layouts;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a library's components are written, learnt from those that it has.
 *
 * @param folder where they are
 * @param prefix of their tags
 * @param sheet the extension of their sheets
 * @param pages the file name of a component's page in each locale
 */
record Habits(Form form, String folder, String prefix, String sheet, Map<String, String> pages, boolean vue2) {
    private static final int COMPONENTS_READ = 12;

    enum Form {
        NATIVE,
        NUTUI_2,
        NUTUI_3,
        NUTUI_4,
        VANT
    }

    static Habits ofNewLibrary(String packageName) {
        return new Habits(
                Form.NATIVE, "src/components", prefixOf(packageName), "css", Map.of("en-US", "README.md"), false);
    }

    static Habits of(SourceTree source) {
        Library library;
        try {
            library = Layouts.read(source);
        } catch (LibraryException e) {
            if (e.diagnostics().get(0).code().equals("no-layout") && source.has("package.json")) {
                return ofNewLibrary(Manifest.read(source, "package.json").name());
            }
            throw e;
        }
        Form form = switch (Layouts.nameOf(source)) {
            case "vant" -> Form.VANT;
            case "nutui2" -> Form.NUTUI_2;
            case "nutui" -> hasSetup(source) ? Form.NUTUI_4 : Form.NUTUI_3;
            default -> Form.NATIVE;
        };
        boolean nutUi = form != Form.NATIVE && form != Form.VANT;
        Map<String, String> pages = library.pages().stream()
                .filter(page -> page.kind() == PageSource.Kind.COMPONENT)
                .map(PageSource::files)
                .max(Comparator.comparingInt(Map::size))
                .orElse(Map.of(library.site().defaultLocale(), nutUi ? "doc.md" : "README.md"));
        Stream<String> sheets = library.components().stream()
                .flatMap(component -> component.sheets().stream())
                .map(TreePaths::extension)
                .filter(extension -> !extension.equals("sass"));
        return new Habits(
                form,
                TreePaths.parent(library.components().get(0).directory()),
                commonest(library.components().stream()
                                .limit(COMPONENTS_READ)
                                .flatMap(component -> prefixesIn(source, component)))
                        .orElse(prefixOf(library.manifest().name())),
                nutUi ? "scss" : commonest(sheets).orElse("css"),
                pages.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, page -> TreePaths.fileName(page.getValue()))),
                library.manifest().isVue2());
    }

    /** Only NutUI 4 marks components in its list with {@code setup}. */
    private static boolean hasSetup(SourceTree source) {
        return JsonFile.parse(ComponentList.FILE, source.text(ComponentList.FILE))
                        .root()
                        .findValue("setup")
                != null;
    }

    /** As in {@code <van-button} and {@code name: 'VanButton'}. */
    private static Stream<String> prefixesIn(SourceTree source, ComponentSource component) {
        Pattern use = Pattern.compile("(?:<|name: ['\"])([A-Za-z][a-z]*)-?(?:"
                + Pattern.quote(Names.kebab(component.name())) + "|" + Pattern.quote(component.name()) + ")[\\s/>'\"]");
        return source.filesIn(component.directory()).stream()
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
