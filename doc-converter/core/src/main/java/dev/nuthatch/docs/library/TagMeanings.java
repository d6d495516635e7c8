package dev.nuthatch.docs.library;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.vue.TagMeaning;
import dev.nuthatch.docs.vue.TagMeaning.Kind;
import dev.nuthatch.layout.DemoSettings;
import dev.nuthatch.layout.DemoSetups;
import dev.nuthatch.layout.DumiDemos;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a library's pages what their tags mean, and which demo files a name fits. Safe to share between threads. */
final class TagMeanings {
    private static final Pattern TAG = Pattern.compile("<([A-Z][\\w.]*+|[a-z]++-[\\w-]++)");
    private static final int LONGEST_PREFIX = 4;

    private final SourceTree source;
    private final DemoSettings settings;
    private final String packageName;
    private final Set<String> exports;
    private final Map<String, String> theme;
    /** That of a demo's file, as a pattern. */
    private final String extension;

    private final List<String> demoFiles;
    private final Map<String, TagMeaning> known = new ConcurrentHashMap<>();

    TagMeanings(SourceTree source, Library library) {
        DemoSetups setups = new DemoSetups(source, library);
        this.source = source;
        this.settings = DemoSettings.of(source);
        this.packageName = Names.folded(library.manifest().name());
        // In dumi, a tag in a page is the theme's, even if the library has a component of that name.
        boolean runsTags = library.manifest().framework() != Framework.REACT
                || DumiDemos.of(source, library).isEmpty();
        this.exports = library.components().stream()
                .filter(component -> runsTags)
                .map(ComponentSource::name)
                .map(Names::folded)
                .collect(Collectors.toSet());
        this.theme = setups.components();
        this.extension = library.manifest().framework() == Framework.REACT ? "\\.[jt]sx" : "\\.vue";
        boolean hasTailwind = setups.tailwindConfig().isPresent();
        this.demoFiles = source.tree().under(setups.folder()).keySet().stream()
                .filter(path -> path.matches(".*" + extension) && !path.contains(".vitepress/"))
                // Of a demo's versions, docs that are styled with Tailwind show the one written for it.
                .sorted(Comparator.comparing(path -> hasTailwind != path.contains("/tailwind/")))
                .toList();
    }

    TagMeaning of(String tag) {
        return known.computeIfAbsent(tag, this::find);
    }

    /** Those that are {@code <name>.vue} or {@code <name>/index.vue}, or else the index of a folder in {@code <name>}. */
    List<String> demosNamed(String name) {
        Pattern exact = Pattern.compile("(.*/)?" + Pattern.quote(name) + "(/index)?" + extension);
        Pattern below = Pattern.compile("(.*/)?" + Pattern.quote(name) + "/[^/]+/index" + extension);
        return Stream.of(exact, below)
                .map(form -> demoFiles.stream()
                        .filter(path ->
                                path.contains(name) && form.matcher(path).matches())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private TagMeaning find(String tag) {
        List<String> setting = settings.tag(tag);
        if (!setting.isEmpty()) {
            return switch (setting.get(0)) {
                case "live" -> TagMeaning.of(Kind.LIVE);
                case "text" -> TagMeaning.of(Kind.TEXT);
                case "hide" -> TagMeaning.of(Kind.HIDDEN);
                default -> new TagMeaning(Kind.DEMO_FILE, setting);
            };
        }
        String file = theme.get(Names.folded(tag));
        if (file != null) {
            return TagMeaning.of(file.isEmpty() ? Kind.LIVE : showsLibrary(tag, file) ? Kind.THEME_DEMO : Kind.THEME);
        }
        return TagMeaning.of(
                exports.contains(Names.folded(tag)) ? Kind.LIVE : isPrefixed(tag) ? Kind.PREFIXED : Kind.UNKNOWN);
    }

    /** A prefix is short, or is a part of the package's name. */
    private boolean isPrefixed(String tag) {
        String[] words = Names.kebab(tag).split("-", 2);
        return words.length == 2
                && (words[0].length() <= LONGEST_PREFIX || packageName.contains(words[0]))
                && exports.contains(Names.folded(words[1]));
    }

    /** One that has a slot and is not named for demos is a part of the theme's layout, whatever it is made of. */
    private boolean showsLibrary(String tag, String file) {
        try {
            String text = source.text(file);
            return (!text.contains("<slot") || tag.toLowerCase(Locale.ROOT).contains("demo"))
                    && TAG.matcher(text)
                            .results()
                            .map(inner -> inner.group(1))
                            .anyMatch(inner -> exports.contains(Names.folded(inner)) || isPrefixed(inner));
        } catch (LibraryException notText) {
            return false;
        }
    }
}
