package dev.nuthatch.common.library;

import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds one package's version in a lockfile. The framework must be known before there is a worker to parse the whole
 * file, and package managers write these lines in a fixed form.
 */
final class LockedVersion {
    private static final String VERSION = "(\\d+\\.\\d+\\.\\d+)";
    private static final String NPM = "^ {4}\"(?:node_modules/)?%s\": \\{\\s+\"version\": \"" + VERSION;
    private static final Map<String, String> PATTERNS = Map.of(
            "npm-shrinkwrap.json",
            NPM,
            "package-lock.json",
            NPM,
            "pnpm-lock.yaml",
            "^ {2}/?%s[@/]" + VERSION,
            "yarn.lock",
            "^\"?%s@.*\\n {2}version:? \"?" + VERSION);

    private LockedVersion() {}

    /** From the lockfiles in {@code folder} and at the root. Empty unless they have exactly one version. */
    static Optional<String> of(SourceTree source, String folder, String name) {
        List<String> versions = Stream.of(folder, "")
                .flatMap(home -> PATTERNS.keySet().stream().map(file -> TreePaths.join(home, file)))
                .filter(source::has)
                .flatMap(path -> Pattern.compile(
                                PATTERNS.getOrDefault(TreePaths.fileName(path), NPM)
                                        .formatted(Pattern.quote(name)),
                                Pattern.MULTILINE)
                        .matcher(source.text(path))
                        .results())
                .map(found -> found.group(1))
                .distinct()
                .toList();
        return versions.size() == 1 ? Optional.of(versions.get(0)) : Optional.empty();
    }
}
