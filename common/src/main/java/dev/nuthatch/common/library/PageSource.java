package dev.nuthatch.common.library;

import java.util.Map;

/**
 * A page in all its languages. Each map is by locale.
 *
 * @param labels its names in the navigation, where the layout gives them
 * @param categories its group in the navigation, where the layout gives one
 * @param listed false if it is reached only by links
 */
public record PageSource(
        String name,
        Kind kind,
        Map<String, String> files,
        Map<String, String> labels,
        Map<String, String> categories,
        boolean listed) {

    public enum Kind {
        GUIDE,
        COMPONENT
    }

    public static PageSource plain(String name, Kind kind, Map<String, String> files) {
        return new PageSource(name, kind, files, Map.of(), Map.of(), true);
    }
}
