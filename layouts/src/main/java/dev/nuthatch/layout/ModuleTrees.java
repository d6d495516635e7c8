package dev.nuthatch.layout;

import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code es/} and {@code lib/} folders of a former build, which had a file for each module of the source. */
final class ModuleTrees {
    private ModuleTrees() {}

    /** For a library with a folder for each component, and a style entry in each. */
    static List<FormerPath> ofFolders(SourceTree source, String src, List<ComponentSource> components) {
        List<FormerPath> paths = new ArrayList<>();
        Set<String> folders = components.stream().map(ComponentSource::slug).collect(Collectors.toSet());
        for (String top : List.of("es", "lib")) {
            String extension = top.equals("es") ? ".mjs" : ".js";
            Stream.of("", "/index", "/index" + extension).forEach(end -> {
                paths.add(new FormerPath(top + end, Kind.ENTRY, ""));
                paths.add(new FormerPath(top + "/*/style" + end, Kind.ENTRY, "*/style"));
            });
            paths.add(new FormerPath(top + "/*/style/less", Kind.ENTRY, "*/style/source"));
            Stream.of("", extension)
                    .forEach(end -> paths.add(new FormerPath(top + "/*" + end, Kind.MODULE, src + "/*")));
            paths.add(new FormerPath(top + "/style/base.css", Kind.OWN_CSS, ""));
            for (String directory : source.foldersIn(src)) {
                String folder = TreePaths.fileName(directory);
                if (folders.contains(folder)) {
                    paths.add(new FormerPath(top + "/" + folder, Kind.ENTRY, folder));
                    paths.add(new FormerPath(top + "/" + folder + "/index.css", Kind.OWN_CSS, folder));
                } else {
                    paths.add(new FormerPath(top + "/" + folder, Kind.MODULE, directory + "/index"));
                }
            }
        }
        return paths;
    }

    /** For any other. A folder up to two levels down leads to its index, and a component's slug to the component. */
    static List<FormerPath> ofModules(
            String top, String src, Collection<String> modules, List<ComponentSource> components) {
        List<FormerPath> paths = new ArrayList<>();
        Stream.of("", ".js", ".mjs")
                .forEach(end -> paths.add(new FormerPath(top + "/*" + end, Kind.MODULE, src + "/*")));
        Set<String> stems = modules.stream()
                .filter(module -> module.startsWith(src + "/"))
                .map(module -> TreePaths.withoutExtension(module.substring(src.length() + 1)))
                .collect(Collectors.toSet());
        components.stream()
                .map(ComponentSource::slug)
                .filter(slug -> !stems.contains(slug) && !stems.contains(slug + "/index"))
                .filter(slug -> components.stream()
                        .anyMatch(one ->
                                one.slug().equals(slug) && !one.entry().module().startsWith(src + "/")))
                .forEach(slug -> Stream.of("", ".js")
                        .forEach(end -> paths.add(new FormerPath(top + "/" + slug + end, Kind.ENTRY, slug))));
        stems.stream()
                .filter(stem -> stem.matches("([^/]+/){1,2}index"))
                .sorted()
                .forEach(stem ->
                        paths.add(new FormerPath(top + "/" + TreePaths.parent(stem), Kind.MODULE, src + "/" + stem)));
        paths.add(new FormerPath(top, Kind.ENTRY, ""));
        return paths;
    }
}
