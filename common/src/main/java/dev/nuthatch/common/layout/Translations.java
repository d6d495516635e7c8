package dev.nuthatch.common.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Groups Markdown files into pages: {@code name.md} is in the default locale, {@code name.zh-CN.md} in another. */
final class Translations {
    static final String LOCALE = "[a-z]{2}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?";

    private static final Pattern FILE = Pattern.compile("(.+?)(?:\\.(" + LOCALE + "))?\\.(?i:md)");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private record Named(String name, String locale) {}

    private final SourceTree source;
    private final String defaultLocale;

    Translations(SourceTree source, String defaultLocale) {
        this.source = source;
        this.defaultLocale = defaultLocale;
    }

    /** By locale, the files such as {@code README.md} in a folder. */
    Map<String, String> of(String folder, String stem) {
        Map<String, String> files = new TreeMap<>();
        for (String path : source.filesIn(folder)) {
            name(path)
                    .filter(named -> named.name().equalsIgnoreCase(stem))
                    .ifPresent(named -> files.put(named.locale(), path));
        }
        return files;
    }

    /** Every Markdown file below a folder, by name. Folders that start with a dot are passed over. */
    List<PageSource> guides(String folder, List<Diagnostic> warnings) {
        Map<String, Map<String, String>> guides = new TreeMap<>();
        for (String path : source.tree().under(folder).keySet()) {
            name(path).filter(named -> !path.contains("/.")).ifPresent(named -> {
                if (guides.computeIfAbsent(named.name(), name -> new TreeMap<>())
                                .putIfAbsent(named.locale(), path)
                        != null) {
                    warnings.add(nameTaken(named.name(), path));
                }
            });
        }
        return guides.entrySet().stream()
                .map(guide -> PageSource.plain(guide.getKey(), PageSource.Kind.GUIDE, guide.getValue(), List.of()))
                .toList();
    }

    static Diagnostic nameTaken(String page, String path) {
        return Diagnostic.warning(
                        "duplicate-page", "Another file is already the page '" + page + "', so this one is left out")
                .at(path, 1)
                .withHint("Rename the file.");
    }

    private Optional<Named> name(String path) {
        Matcher file = FILE.matcher(TreePaths.fileName(path));
        if (!file.matches()) {
            return Optional.empty();
        }
        String suffix = file.group(2);
        if (suffix != null && isLocale(suffix)) {
            return Optional.of(new Named(file.group(1), suffix));
        }
        String folder = TreePaths.fileName(TreePaths.parent(path));
        String locale = folder.contains("-") && isLocale(folder) ? folder : defaultLocale;
        return Optional.of(new Named(TreePaths.withoutExtension(file.group()), locale));
    }

    private static boolean isLocale(String text) {
        return text.matches(LOCALE) && LANGUAGES.contains(text.substring(0, 2));
    }
}
