package dev.nuthatch.common.blob;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.TreePaths;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A folder as a value. Every path stays below the root.
 *
 * @param files path to blob hash
 * @param links path of a symbolic link to its target, as written
 */
public record Tree(NavigableMap<String, String> files, NavigableMap<String, String> links) {
    public Tree {
        Stream.concat(files.keySet().stream(), links.keySet().stream())
                .filter(path -> !TreePaths.isPlain(path))
                .findFirst()
                .ifPresent(path -> {
                    throw new LibraryException(Diagnostic.error("invalid-path", "The path cannot be used in a build")
                            .in(path)
                            .withHint("Rename it: no backslash, no part . or .., and at most 240 bytes a part."));
                });
        files = Collections.unmodifiableNavigableMap(new TreeMap<>(files));
        links = Collections.unmodifiableNavigableMap(new TreeMap<>(links));
    }

    public static Tree of(Map<String, String> files) {
        return new Tree(new TreeMap<>(files), new TreeMap<>());
    }

    /** The hash of a file that must be there. */
    public String hashOf(String path) {
        return requireNonNull(files.get(path), path);
    }

    /** The files at any depth below a folder, by their whole paths. */
    public NavigableMap<String, String> under(String folder) {
        return folder.isEmpty() ? files : files.subMap(folder + "/", true, folder + (char) ('/' + 1), false);
    }
}
