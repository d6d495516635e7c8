package dev.nuthatch.common.library;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a library's docs are. The library's root is the empty path.
 *
 * @param source the folder of the guides, for which VitePress's {@code @/} and a link's leading slash stand
 * @param vitePress the folder that holds {@code .vitepress}, if there is one
 * @param base the path under which the library's own site is hosted, with no slash at either end
 */
public record DocsFolders(String source, @Nullable String vitePress, String base) {
    public static DocsFolders of(String source) {
        return new DocsFolders(source, null, "");
    }

    /** A URL path of the library's own site, without its leading slash and its base. */
    public String belowBase(String url) {
        String path = url.replaceFirst("^/+", "");
        return !base.isEmpty() && (path + "/").startsWith(base + "/")
                ? path.substring(Math.min(path.length(), base.length() + 1))
                : path;
    }

    /** The paths that an absolute URL may mean, the likeliest first: in {@code public}, in the docs, in the library. */
    public List<String> pathsAt(String url) {
        return Stream.of(url.replaceFirst("^/+", ""), belowBase(url))
                .flatMap(path -> Stream.of(
                                TreePaths.join(source, "public"),
                                TreePaths.join(requireNonNullElse(vitePress, source), "public"),
                                source,
                                "",
                                "public")
                        .flatMap(folder -> TreePaths.resolve(folder, path).stream()))
                .distinct()
                .toList();
    }
}
