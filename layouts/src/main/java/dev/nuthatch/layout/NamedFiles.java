package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files whose names give them a role, such as {@code index.ts}, whatever the case of the name. */
record NamedFiles(SourceTree source, List<Diagnostic> warnings) {

    /**
     * The file {@code name.extension} in a folder. An exact name is preferred, then an earlier extension. Any other
     * file that could have the role is reported.
     */
    Optional<String> find(String folder, String name, String... extensions) {
        List<String> files = source.filesIn(folder);
        List<String> candidates = Stream.concat(
                        Arrays.stream(extensions)
                                .map(extension -> TreePaths.join(folder, name + "." + extension))
                                .filter(source::has),
                        Arrays.stream(extensions)
                                .flatMap(extension -> files.stream()
                                        .filter(path -> path.endsWith("." + extension)
                                                && TreePaths.fileName(path).equalsIgnoreCase(name + "." + extension))))
                .distinct()
                .toList();
        candidates.stream().skip(1).forEach(rival -> warnings.add(passedOver(rival, candidates.get(0))));
        return candidates.stream().findFirst();
    }

    /** {@code demo.vue} or {@code demo/index.vue}, which gather the others; failing those, all of {@code demo/*.vue}. */
    List<String> wholeDemos(String directory) {
        return wholeDemos(directory, Framework.VUE3);
    }

    /** The same, with the extensions of the framework's components. */
    List<String> wholeDemos(String directory, Framework framework) {
        String[] extensions = framework.componentExtensions().toArray(String[]::new);
        String folder = source.foldersIn(directory).stream()
                .filter(path -> TreePaths.fileName(path).equalsIgnoreCase("demo"))
                .reduce((upperCase, lowerCase) -> lowerCase)
                .orElse(directory + "/demo");
        return find(directory, "demo", extensions)
                .or(() -> find(folder, "index", extensions))
                .map(List::of)
                .orElseGet(() -> source.filesIn(folder).stream()
                        .filter(path -> framework.componentExtensions().contains(TreePaths.extension(path)))
                        .toList());
    }

    static Diagnostic passedOver(String path, String chosen) {
        return Diagnostic.warning(
                        "duplicate-file",
                        "The file has the same role as " + TreePaths.fileName(chosen) + ", which was chosen instead")
                .at(path, 1)
                .withHint("Rename or remove one of them.");
    }
}
