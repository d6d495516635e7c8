package dev.nuthatch.common.script;

import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import java.util.Optional;

/** Node's functions on paths and file URLs. An absolute path starts with a slash, which stands for the repository's root. */
final class PathCalls {
    private PathCalls() {}

    /** The folder of a file, as {@code __dirname}. */
    static String folderOf(String file) {
        return "/" + TreePaths.parent(file);
    }

    /** Empty for any other function, and for a path that leaves the repository. {@code file} is the one that calls. */
    static Optional<String> call(String callee, List<String> arguments, String file) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        return switch (callee.replaceFirst("^(node)?([pP]ath|url)\\.(posix\\.)?", "")) {
            case "process.cwd" -> Optional.of(folderOf(file));
            case "fileURLToPath", "normalizePath", "normalize" -> Optional.of(first);
            case "dirname" ->
                Optional.of(first.startsWith("/") ? folderOf(first.substring(1)) : TreePaths.parent(first));
            case "join" ->
                first.startsWith("/")
                        ? resolve("", List.of(String.join("/", arguments)))
                        : Optional.of(String.join("/", arguments));
            case "resolve" -> resolve(folderOf(file), arguments);
            case "URL" ->
                arguments.size() == 2 && arguments.get(1).startsWith("/")
                        ? resolve(folderOf(arguments.get(1).substring(1)), List.of(first))
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<String> resolve(String start, List<String> steps) {
        String path = start;
        for (String step : steps) {
            path = step.startsWith("/") ? step : path + "/" + step;
        }
        return TreePaths.resolve("", "." + path).map(resolved -> "/" + resolved);
    }
}
