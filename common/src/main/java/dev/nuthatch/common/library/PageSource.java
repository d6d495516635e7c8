package dev.nuthatch.common.library;

import java.util.List;
import java.util.Map;

/**
 * A page in all its languages. Each map is by locale.
 *
 * @param name its path below a locale in URLs, of any depth
 * @param labels its names in the navigation, where the layout gives them
 * @param categories its group in the navigation, where the layout gives one
 * @param listed false if it is reached only by links
 * @param demos its whole demos: single-file components that show its subject on their own
 * @param formerNames the names under which earlier versions of Nuthatch published it, which still lead to it
 * @param optional whether it was found outside the places that the layout has for pages. If such a page cannot be
 *     converted, it is left out with a warning and the build goes on
 */
public record PageSource(
        String name,
        Kind kind,
        Map<String, String> files,
        Map<String, String> labels,
        Map<String, String> categories,
        boolean listed,
        List<String> demos,
        List<String> formerNames,
        boolean optional) {

    public PageSource(
            String name,
            Kind kind,
            Map<String, String> files,
            Map<String, String> labels,
            Map<String, String> categories,
            boolean listed,
            List<String> demos) {
        this(name, kind, files, labels, categories, listed, demos, List.of(), false);
    }

    public enum Kind {
        GUIDE,
        COMPONENT,
        /** A component's page for one of the library's variants. Its demos need another platform, and are not run. */
        VARIANT
    }

    public static PageSource plain(String name, Kind kind, Map<String, String> files, List<String> demos) {
        return new PageSource(name, kind, files, Map.of(), Map.of(), true, demos);
    }

    public PageSource withName(String changed) {
        return new PageSource(changed, kind, files, labels, categories, listed, demos, formerNames, optional);
    }

    public PageSource withFiles(Map<String, String> changed) {
        return new PageSource(name, kind, changed, labels, categories, listed, demos, formerNames, optional);
    }

    public PageSource withFormerNames(List<String> changed) {
        return new PageSource(name, kind, files, labels, categories, listed, demos, changed, optional);
    }

    public PageSource withOptional(boolean changed) {
        return new PageSource(name, kind, files, labels, categories, listed, demos, formerNames, changed);
    }
}
