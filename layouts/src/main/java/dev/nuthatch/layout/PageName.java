package dev.nuthatch.layout;

import dev.nuthatch.common.text.TreePaths;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The page and the locale that a Markdown file's name gives.
 *
 * @param standard whether it is spelt as {@code name.md} or {@code name.zh-CN.md}
 */
record PageName(String name, String locale, boolean standard) {
    static final String LOCALE = "[a-z]{2}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?";

    private static final String ANY_SPELLING = "([a-z]{2})(?:[-_](han[st]|latn|cyrl))?(?:[-_]([a-z]{2}))?";
    private static final Pattern TAG = Pattern.compile(ANY_SPELLING, Pattern.CASE_INSENSITIVE);
    private static final Pattern JOINED = Pattern.compile("[a-z]{2}[A-Z]{2}");
    private static final Pattern SEPARATOR = Pattern.compile("[-_.]");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
    /** Countries that are often written for their languages, as in {@code README_CN.md}. */
    private static final Map<String, String> BY_COUNTRY = Map.of("cn", "zh-CN", "jp", "ja");
    /** In lower case and with hyphens, other tags could be words, as in {@code what-to-do.md}. */
    private static final Pattern NEVER_WORDS = Pattern.compile("(zh|en|ja|ko|pt|ru|vi|th|tr)-.*|(..)-\\2");

    static boolean isMarkdown(String path) {
        return Set.of("md", "markdown").contains(TreePaths.extension(path));
    }

    static boolean isStandardReadme(String path) {
        return withStem(path, "README", "").filter(PageName::standard).isPresent();
    }

    /** Of a file such as {@code README.md} or {@code readme_zh_cn.md}; empty if it does not have that stem. */
    static Optional<PageName> withStem(String path, String stem, String defaultLocale) {
        String base = baseOf(path);
        if (!isMarkdown(path) || !base.regionMatches(true, 0, stem, 0, stem.length())) {
            return Optional.empty();
        }
        PageName plain = asStandard(path, defaultLocale);
        if (plain.name().length() == stem.length()) {
            return Optional.of(plain);
        }
        String rest = base.substring(stem.length());
        return SEPARATOR.matcher(rest).lookingAt()
                ? locale(rest.substring(1)).map(locale -> new PageName(stem, locale, false))
                : Optional.empty();
    }

    /** Of a guide, which may have any name. Its locale is in that name or is the name of its folder. */
    static PageName ofGuide(String path, String defaultLocale) {
        PageName plain = asStandard(path, defaultLocale);
        String base = baseOf(path);
        if (!plain.name().equals(base)) {
            return plain;
        }
        for (Matcher separator = SEPARATOR.matcher(base); separator.find(); ) {
            String tag = base.substring(separator.end());
            Optional<String> locale = separator.group().equals(".") ? locale(tag) : unmistakableLocale(tag);
            if (locale.isPresent() && separator.start() > 0) {
                return new PageName(base.substring(0, separator.start()), locale.get(), false);
            }
        }
        return unmistakableLocale(TreePaths.fileName(TreePaths.parent(path)))
                .filter(locale -> !locale.equals(plain.locale()))
                .map(locale -> new PageName(base, locale, false))
                .orElse(plain);
    }

    /** The name when only standard spellings count as locales. */
    static PageName asStandard(String path, String defaultLocale) {
        String base = baseOf(path);
        boolean standard = TreePaths.extension(path).equals("md");
        int dot = base.lastIndexOf('.');
        if (dot > 0 && isStandard(base.substring(dot + 1))) {
            return new PageName(base.substring(0, dot), base.substring(dot + 1), standard);
        }
        String folder = TreePaths.fileName(TreePaths.parent(path));
        return new PageName(base, folder.contains("-") && isStandard(folder) ? folder : defaultLocale, standard);
    }

    /** The locale of a folder whose name can mean nothing else, such as {@code zh-CN}, {@code zh_cn} or {@code zhCN}. */
    static Optional<String> ofLocaleFolder(String name) {
        if (name.length() < 4 || name.length() > 10) {
            return Optional.empty();
        }
        if (name.contains("-") && isStandard(name)) {
            return Optional.of(name);
        }
        return JOINED.matcher(name).matches()
                ? locale(name.substring(0, 2) + "-" + name.substring(2))
                : unmistakableLocale(name);
    }

    /** The locale that a folder of two letters could mean. */
    static Optional<String> ofLanguageFolder(String name) {
        return name.length() == 2 && name.equals(name.toLowerCase(Locale.ROOT)) ? locale(name) : Optional.empty();
    }

    /** A tag from a configuration, in its standard spelling. */
    static Optional<String> anySpelling(String tag) {
        return tag.matches(LOCALE) ? Optional.of(tag) : locale(tag);
    }

    private static String baseOf(String path) {
        return TreePaths.withoutExtension(TreePaths.fileName(path));
    }

    private static boolean isStandard(String tag) {
        return tag.matches(LOCALE) && LANGUAGES.contains(tag.substring(0, 2));
    }

    private static Optional<String> unmistakableLocale(String tag) {
        boolean couldBeWords = tag.substring(Math.min(3, tag.length())).chars().anyMatch(Character::isLowerCase)
                && !NEVER_WORDS.matcher(tag.replace('_', '-')).matches();
        return tag.length() > 2 && !couldBeWords ? locale(tag) : Optional.empty();
    }

    /** {@code zh_cn} to {@code zh-CN}. */
    private static Optional<String> locale(String tag) {
        Matcher parts = TAG.matcher(tag.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String country = parts.group(3);
        if (!LANGUAGES.contains(parts.group(1))
                || (country != null && !COUNTRIES.contains(country.toUpperCase(Locale.ROOT)))) {
            return Optional.ofNullable(BY_COUNTRY.get(parts.group()));
        }
        return Optional.of(
                Locale.forLanguageTag(parts.group().replace('_', '-')).toLanguageTag());
    }
}
