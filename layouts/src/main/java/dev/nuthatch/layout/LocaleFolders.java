package dev.nuthatch.layout;

import dev.nuthatch.common.text.TreePaths;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells which folders of a docs tree hold a translation. {@code zh-CN} and {@code enUS} always do. Two letters may be a
 * word, as {@code io} and {@code ts} are, so they need more evidence.
 */
final class LocaleFolders {
    private static final Set<String> NEVER_WORDS = Set.of("en", "zh", "cn", "ja", "jp", "ko", "ru", "fr", "de");
    private static final Set<String> USUAL =
            Set.of("es", "pt", "it", "nl", "pl", "tr", "vi", "uk", "fa", "ar", "th", "id");

    /**
     * @param folder its path without the locale's folder
     * @param standard false if the locale's folder is not spelt as the locale is
     */
    record Place(String folder, Optional<String> locale, boolean endsInLocale, boolean standard) {}

    private final Set<String> files;
    private final Map<String, String> declared;
    private final String defaultLocale;
    private final Map<String, Set<String>> subfolders = new HashMap<>();
    private final Map<String, Optional<String>> known = new HashMap<>();

    /** @param declared by top folder, the locales that a configuration gives */
    LocaleFolders(Collection<String> files, Map<String, String> declared, String defaultLocale) {
        this.files = Set.copyOf(files);
        this.declared = declared;
        this.defaultLocale = defaultLocale;
        for (String file : files) {
            for (String folder = TreePaths.parent(file); !folder.isEmpty(); folder = TreePaths.parent(folder)) {
                subfolders
                        .computeIfAbsent(TreePaths.parent(folder), key -> new HashSet<>())
                        .add(folder);
            }
        }
    }

    /** The innermost locale folder counts. */
    Place placeOf(String folder) {
        for (String above = folder; !above.isEmpty(); above = TreePaths.parent(above)) {
            Optional<String> locale = known.computeIfAbsent(above, this::localeOf);
            if (locale.isPresent()) {
                return new Place(
                        TreePaths.resolve(TreePaths.parent(above), "." + folder.substring(above.length()))
                                .orElse(""),
                        locale,
                        above.equals(folder),
                        TreePaths.fileName(above).equals(locale.get()));
            }
        }
        return new Place(folder, Optional.empty(), false, true);
    }

    private Optional<String> localeOf(String folder) {
        String name = TreePaths.fileName(folder);
        if (declared.containsKey(folder)) {
            return Optional.of(declared.get(folder));
        }
        if (name.length() != 2) {
            return PageName.ofLocaleFolder(name);
        }
        return PageName.ofLanguageFolder(name)
                .filter(language -> NEVER_WORDS.contains(name) || isAmongLocales(folder) || mirrorsItsParent(folder))
                .map(language -> defaultLocale.startsWith(language + "-") ? defaultLocale : language);
    }

    /** Whether a folder beside it is certainly a locale's, and has one of its pages. */
    private boolean isAmongLocales(String folder) {
        return subfolders.getOrDefault(TreePaths.parent(folder), Set.of()).stream()
                .filter(other -> NEVER_WORDS.contains(TreePaths.fileName(other))
                        || PageName.ofLocaleFolder(TreePaths.fileName(other)).isPresent())
                .anyMatch(other -> sharedPages(folder, other).findAny().isPresent());
    }

    /** Any folder may have an index, so that alone counts only for a widely used language. */
    private boolean mirrorsItsParent(String folder) {
        return sharedPages(folder, TreePaths.parent(folder))
                .anyMatch(
                        page -> USUAL.contains(TreePaths.fileName(folder)) || !page.matches("(?i)(index|readme)\\.md"));
    }

    private Stream<String> sharedPages(String folder, String other) {
        return files.stream()
                .filter(path -> path.startsWith(folder + "/"))
                .map(path -> path.substring(folder.length() + 1))
                .filter(page -> files.contains(TreePaths.join(other, page)));
    }
}
