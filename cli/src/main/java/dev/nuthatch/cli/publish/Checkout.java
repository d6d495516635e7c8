package dev.nuthatch.cli.publish;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.cli.build.LibraryCache;
import dev.nuthatch.cli.build.SourceFolder;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.text.LfsPointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a folder that {@code publish} sends: those that a local build would read, and those that are included. */
final class Checkout {
    private final Path folder;
    private final BlobStore blobs;
    private final SourceFolder sources;

    Checkout(Path folder, BlobStore blobs) {
        this.folder = folder;
        this.blobs = blobs;
        this.sources = new SourceFolder(folder, LibraryCache.of(folder), blobs);
    }

    /**
     * @param includes globs of paths in the folder, whatever git ignores. One that matches a folder takes all below it
     * @param tarball is no source, should it lie in the folder
     */
    Tree read(List<String> includes, @Nullable Path tarball) throws IOException {
        Tree known = sources.snapshot();
        NavigableMap<String, String> files = new TreeMap<>(known.files());
        NavigableMap<String, String> links = new TreeMap<>(known.links());
        List<Path> all = includes.isEmpty() ? List.of() : sources.walk(folder);
        for (String glob : includes) {
            List<Path> matching = all.stream()
                    .map(folder::relativize)
                    .filter(matcher(glob)::matches)
                    .toList();
            if (matching.isEmpty()) {
                throw new Failure("--include " + glob + " matches no file in " + folder
                        + ". Give a path from there, and make the files first. Those in node_modules are never sent");
            }
            for (Path path : matching) {
                Path file = folder.resolve(path);
                if (Files.isSymbolicLink(file)) {
                    links.put(path.toString(), Files.readSymbolicLink(file).toString());
                } else if (Files.isRegularFile(file)) {
                    files.put(path.toString(), blobs.put(Files.readAllBytes(file)));
                }
            }
        }
        if (tarball != null) {
            files.remove(folder.relativize(tarball.toRealPath()).toString());
        }
        return new Tree(files, links);
    }

    /** As in a shell, two stars and a slash also stand for no folder at all. */
    private PathMatcher matcher(String glob) {
        String relative =
                glob.startsWith(folder + "/") ? glob.substring(folder.toString().length() + 1) : glob;
        String plain = relative.replaceFirst("^(\\./)+", "").replaceFirst("/+$", "");
        String pattern = plain.replaceAll("(^|/)\\*\\*/(?![^{]*})", "$1{,**/}");
        return folder.getFileSystem().getPathMatcher("glob:" + pattern + "{,/**}");
    }

    /** What the checkout lacks: submodules, and the content of Git LFS files. */
    List<Diagnostic> gaps(Tree source) {
        Stream<Diagnostic> pointers = source.files().entrySet().stream()
                .filter(file -> LfsPointer.matches(blobs.get(file.getValue())))
                .map(file -> Diagnostic.warning("lfs-pointer", "The file is a Git LFS pointer, and is sent as that")
                        .in(file.getKey())
                        .withHint("If the library needs it, run git lfs pull. In GitHub Actions, set lfs: true."));
        return Stream.concat(sources.missingSubmodules(source).stream(), pointers)
                .toList();
    }

    /** Empty outside a git repository. */
    Optional<String> commit() {
        try {
            CommandRun git = CommandRun.of(
                    List.of("git", "rev-parse", "--verify", "--quiet", "HEAD"), folder, Duration.ofMinutes(1));
            return Optional.of(git.output().strip())
                    .filter(id -> git.exitCode() == 0 && id.matches("[0-9a-f]{40}|[0-9a-f]{64}"));
        } catch (IOException noGit) {
            return Optional.empty();
        }
    }
}
