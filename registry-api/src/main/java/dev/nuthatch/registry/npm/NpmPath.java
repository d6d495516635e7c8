package dev.nuthatch.registry.npm;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a path below {@code /npm/} asks for: a packument, unless one of the last three is given. */
public record NpmPath(
        String name,
        boolean distTags,
        @Nullable String file,
        @Nullable String version) {
    private static final String NAME = "(?<name>(?:@[\\w.~-]+/)?[\\w~][\\w.~-]*)";
    private static final Pattern ROUTE =
            Pattern.compile(NAME + "(?:/-/(?:@[\\w.~-]+/)?(?<file>[\\w.+~-]+\\.tgz)|/(?<version>\\w[\\w.+-]*))?/?");
    private static final Pattern DIST_TAGS = Pattern.compile("-/package/" + NAME + "/dist-tags");

    /** {@code path} is decoded. */
    static Optional<NpmPath> parse(String path) {
        Matcher tags = DIST_TAGS.matcher(path);
        if (tags.matches()) {
            return Optional.of(new NpmPath(tags.group("name"), true, null, null));
        }
        Matcher route = ROUTE.matcher(path);
        return route.matches()
                ? Optional.of(new NpmPath(route.group("name"), false, route.group("file"), route.group("version")))
                : Optional.empty();
    }

    public static boolean isName(String text) {
        return parse(text).filter(path -> path.name.equals(text)).isPresent();
    }

    /** The name as one segment of a URL, which is how registries take it outside a tarball's path. */
    static String escaped(String name) {
        return name.replace("/", "%2f");
    }
}
