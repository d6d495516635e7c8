package dev.nuthatch.site;

import dev.nuthatch.common.text.TreePaths;

/** The media types of the files that a site or a package has. */
final class MediaTypes {
    private static final String UTF8 = "; charset=utf-8";

    private MediaTypes() {}

    static String of(String name) {
        String extension = TreePaths.extension(name);
        return switch (extension) {
            case "html", "css" -> "text/" + extension + UTF8;
            case "js", "mjs", "cjs" -> "text/javascript" + UTF8;
            case "json", "map" -> "application/json";
            case "md" -> "text/markdown" + UTF8;
            case "txt", "ts", "mts", "cts", "tsx", "vue", "scss", "sass", "less" -> "text/plain" + UTF8;
            case "png", "gif", "webp", "avif", "bmp", "jpeg" -> "image/" + extension;
            case "jpg" -> "image/jpeg";
            case "svg" -> "image/svg+xml";
            case "ico" -> "image/x-icon";
            case "woff", "woff2", "ttf", "otf" -> "font/" + extension;
            case "mp4", "webm" -> "video/" + extension;
            case "pdf" -> "application/pdf";
            default -> "application/octet-stream";
        };
    }
}
