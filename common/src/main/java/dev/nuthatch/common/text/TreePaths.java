package dev.nuthatch.common.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;

/** Paths inside a tree: relative to its root, and separated by slashes on every system. */
public final class TreePaths {
    private TreePaths() {}

    /** Whether the path can be written below a folder on any usual file system, and stays below it. */
    public static boolean isPlain(String path) {
        return path.length() <= 1024
                && path.indexOf('\\') < 0
                && path.indexOf('\0') < 0
                && Arrays.stream(path.split("/", -1))
                        .noneMatch(part -> part.isEmpty()
                                || part.equals(".")
                                || part.equals("..")
                                || part.getBytes(UTF_8).length > 240);
    }

    /** Follows a relative path from a folder; empty if it is absolute or climbs out of the tree. */
    public static Optional<String> resolve(String folder, String relative) {
        if (relative.startsWith("/")) {
            return Optional.empty();
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (folder + "/" + relative).split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    /** The root folder is the empty path. */
    public static String join(String folder, String name) {
        return folder.isEmpty() ? name : folder + "/" + name;
    }

    /** The relative specifier by which one file imports another. */
    public static String specifier(String from, String to) {
        String path = Path.of("/", parent(from)).relativize(Path.of("/", to)).toString();
        return path.startsWith("../") ? path : "./" + path;
    }

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(String path) {
        String name = fileName(path);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public static String withoutExtension(String path) {
        return path.replaceFirst("\\.[^./]*$", "");
    }

    /** Decodes a URL's path or fragment. One that is not validly encoded is taken as written. */
    public static String fromUrl(String url) {
        try {
            return URLDecoder.decode(url.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return url;
        }
    }

    /** Percent-encodes all but the slashes. */
    public static String toUrl(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }
}
