package dev.nuthatch.layout;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A library's scripts, parsed, and where their imports lead. */
record Scripts(SourceTree source, Map<String, List<String>> aliases) {
    private static final List<String> EXTENSIONS = List.of(".ts", ".tsx", ".mjs", ".js", ".mts", ".jsx", ".vue");
    private static final Pattern SCRIPT_BLOCK =
            Pattern.compile("(?ms)^\\s*+<script\\b(?:[^>\"]++|\"[^\"]*+\")*+>(.*?)</script>");
    /** By content, so that a push parses only what it changed. */
    private static final Recent<ScriptModule> PARSED = new Recent<>(20_000);

    /** For a single-file component, its script blocks. */
    static ScriptModule parse(SourceTree source, String path) {
        String key = source.tree().hashOf(path) + "." + TreePaths.extension(path);
        return PARSED.find(key).orElseGet(() -> {
            String text = source.text(path);
            return PARSED.keep(
                    key,
                    path.endsWith(".vue")
                            ? ScriptModule.parse(
                                    path + ".ts",
                                    SCRIPT_BLOCK
                                            .matcher(text)
                                            .results()
                                            .map(block -> block.group(1))
                                            .collect(Collectors.joining("\n")))
                            : ScriptModule.parse(path, text));
        });
    }

    static boolean isScript(String path) {
        return EXTENSIONS.stream().anyMatch(path::endsWith) && !path.matches(".*\\.d\\.m?ts");
    }

    /** Empty for a script that is too large or cannot be decoded. The compiler then has the last word on it. */
    ScriptModule module(String path) {
        try {
            return parse(source, path);
        } catch (LibraryException unreadable) {
            return ScriptModule.EMPTY;
        }
    }

    /** The script that a path means, with or without its extension or {@code /index}. */
    Optional<String> scriptAt(String path) {
        String stem = path.replaceFirst("\\.[cm]?jsx?$", "");
        return Stream.concat(
                        Stream.of(path),
                        Stream.of(stem, TreePaths.join(path, "index"))
                                .flatMap(start -> EXTENSIONS.stream().map(extension -> start + extension)))
                .filter(file -> source.has(file) && isScript(file))
                .findFirst();
    }

    /** Empty for another package, and for anything that is not a script. */
    Optional<String> resolve(String importer, String specifier) {
        Stream<String> paths = specifier.startsWith(".")
                ? TreePaths.resolve(TreePaths.parent(importer), specifier).stream()
                : aliased(specifier);
        return paths.flatMap(path -> scriptAt(path).stream()).findFirst();
    }

    /** As in TypeScript, an exact alias wins, and then the one with the longest prefix. */
    private Stream<String> aliased(String specifier) {
        if (aliases.containsKey(specifier)) {
            return aliases.get(specifier).stream();
        }
        return aliases.entrySet().stream()
                .filter(alias -> alias.getKey().endsWith("*")
                        && specifier.startsWith(alias.getKey().replace("*", "")))
                .max(Comparator.comparingInt(alias -> alias.getKey().length()))
                .stream()
                .flatMap(alias -> alias.getValue().stream()
                        .map(target -> target.replace(
                                "*", specifier.substring(alias.getKey().length() - 1))));
    }

    /** The scripts that some others import, at any depth, and those others. Imports of types do not count. */
    Set<String> reachedFrom(List<String> entries) {
        Set<String> reached = new LinkedHashSet<>(entries);
        Deque<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            ScriptModule module = module(path);
            Stream.concat(
                            module.imports().stream()
                                    .filter(one -> !one.typeOnly())
                                    .map(ScriptModule.Import::from),
                            module.exports().stream()
                                    .filter(one -> !one.typeOnly())
                                    .flatMap(one -> Stream.ofNullable(one.from())))
                    .distinct()
                    .flatMap(specifier -> resolve(path, specifier).stream())
                    .filter(reached::add)
                    .forEach(waiting::add);
        }
        return reached;
    }
}
