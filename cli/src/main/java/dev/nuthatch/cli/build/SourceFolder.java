package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.source.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Snapshots a folder as a push of it would be: in a git repository, what git ignores is left out. */
final class SourceFolder {
    private SourceFolder() {}

    /** {@code outputs} are left out too, should they lie inside the folder. */
    static Tree snapshot(Path folder, List<Path> outputs, BlobStore blobs) throws IOException {
        Predicate<Path> wanted =
                path -> SourceTree.isSource(folder.relativize(path).toString())
                        && !path.startsWith(folder.resolve(".nuthatch"))
                        && outputs.stream().noneMatch(path::startsWith);
        List<Path> paths = knownToGit(folder);
        NavigableMap<String, String> files = new TreeMap<>();
        NavigableMap<String, String> links = new TreeMap<>();
        for (Path path : paths.contains(folder.resolve("package.json"))
                ? paths.stream().filter(wanted).toList()
                : walk(folder, wanted)) {
            if (Files.isSymbolicLink(path)) {
                links.put(
                        folder.relativize(path).toString(),
                        Files.readSymbolicLink(path).toString());
            } else if (Files.isRegularFile(path)) {
                files.put(folder.relativize(path).toString(), blobs.put(Files.readAllBytes(path)));
            }
        }
        return new Tree(files, links);
    }

    private static List<Path> knownToGit(Path folder) {
        try {
            // A repository's own settings can name a program for git to run here.
            CommandRun git = CommandRun.of(
                    List.of(
                            "git",
                            "-c",
                            "core.fsmonitor=false",
                            "ls-files",
                            "-z",
                            "--cached",
                            "--others",
                            "--exclude-standard"),
                    folder,
                    Duration.ofMinutes(1));
            return git.exitCode() == 0
                    ? Arrays.stream(git.output().split("\0", 0))
                            .map(folder::resolve)
                            .toList()
                    : List.of();
        } catch (IOException noGit) {
            return List.of();
        }
    }

    private static List<Path> walk(Path folder, Predicate<Path> wanted) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.filter(wanted).toList()) {
                found.addAll(
                        Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) ? walk(child, wanted) : List.of(child));
            }
        }
        return found;
    }
}
