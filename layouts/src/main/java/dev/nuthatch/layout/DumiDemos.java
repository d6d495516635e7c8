package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What dumi's configuration says of a library's demos.
 *
 * @param runsEveryBlock false if only the code blocks that say {@code | preview} are demos
 * @param aliases the folder or file for which the start of an import stands
 */
public record DumiDemos(boolean runsEveryBlock, Map<String, String> aliases) {
    /** Empty if the library's docs are not dumi's. */
    public static Optional<DumiDemos> of(SourceTree source, Library library) {
        String home = library.manifest().folder();
        Optional<String> file = Stream.of(home, "")
                .flatMap(folder ->
                        Stream.of(".dumirc", ".umirc", "config/config").map(stem -> TreePaths.join(folder, stem)))
                .flatMap(stem -> source.find(stem, "ts", "js").stream())
                .findFirst();
        if (library.manifest().sectionOf("dumi").isEmpty()
                && file.filter(path -> path.contains(".dumirc")).isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> aliases = new TreeMap<>(Map.of("@", TreePaths.join(home, "src")));
        boolean runsEveryBlock = true;
        try {
            if (file.isPresent()) {
                Value config = ScriptValues.defaultExport(file.get(), source.text(file.get()));
                DemoSetups.aliasesOf(config.get("alias"))
                        .forEach((name, target) -> aliases.put(name, fromRoot(source, file.get(), target)));
                runsEveryBlock = !config.get("resolve", "passivePreview").equals(new Value.Bool(true))
                        && !config.get("resolve", "codeBlockMode").text().equals(Optional.of("passive"));
            }
        } catch (LibraryException unreadable) {
            // Each demo that then lacks an alias says so.
            runsEveryBlock = false;
        }
        return Optional.of(new DumiDemos(runsEveryBlock, aliases));
    }

    /** {@code process.cwd()} is read as the file's own folder, but for {@code config/config.ts} it is the one above. */
    private static String fromRoot(SourceTree source, String file, String target) {
        String folder = TreePaths.parent(file) + "/";
        boolean exists = source.has(target) || !source.tree().under(target).isEmpty();
        return exists || !folder.endsWith("config/") || !target.startsWith(folder)
                ? target
                : TreePaths.join(TreePaths.parent(TreePaths.parent(file)), target.substring(folder.length()));
    }
}
