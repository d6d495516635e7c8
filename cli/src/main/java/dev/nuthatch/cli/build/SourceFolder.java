package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.Submodules;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Snapshots a folder as a push of it would be: in a git repository, what git ignores is left out. Submodules that are checked out are read. For one thread. */
public final class SourceFolder {
    /** A file's time may be this coarse, so one that is younger can change again without showing it. */
    private static final Duration COARSEST_TIME = Duration.ofSeconds(2);

    /** A line of {@code git ls-files --stage}: the mode, the id, the stage and the path. An untracked file has only its path. */
    private static final Pattern LISTED = Pattern.compile("(?s)(?:(\\d{6}) \\p{XDigit}+ \\d\\t)?(.+)");

    private static final String SUBMODULE_MODE = "160000";

    private record Read(List<Object> stamp, String hash) {}

    private final Path folder;
    private final List<Path> outputs;
    private final BlobStore blobs;
    private final Map<String, Read> read = new ConcurrentHashMap<>();
    private List<String> paths = List.of();
    private final List<String> uninitialised = new ArrayList<>();

    /** What builds have written is left out too, should it lie inside the folder. */
    public SourceFolder(Path folder, LibraryCache cache, BlobStore blobs) {
        this.folder = folder;
        this.outputs = Stream.concat(
                        Stream.of(folder.resolve(".nuthatch")),
                        cache.outputs().stream().flatMap(known -> known.parts().stream()))
                .toList();
        this.blobs = blobs;
    }

    public Tree snapshot() throws IOException {
        uninitialised.clear();
        List<Path> known = knownToGit(folder);
        paths = (known.contains(folder.resolve("package.json"))
                        ? known.stream().filter(this::isWanted)
                        : walk(folder).stream())
                .map(path -> folder.relativize(path).toString())
                .toList();
        return snapshotOfSameFiles();
    }

    /** What to tell of the submodules that were not checked out when {@code snapshot} was taken. */
    public List<Diagnostic> missingSubmodules(Tree snapshot) {
        return Submodules.missing(
                blobs,
                snapshot,
                uninitialised,
                "If the library needs its files, run git submodule update --init --recursive.");
    }

    /** Quicker, for when none has come or gone. */
    public Tree snapshotOfSameFiles() {
        NavigableMap<String, String> files = new ConcurrentSkipListMap<>();
        NavigableMap<String, String> links = new ConcurrentSkipListMap<>();
        paths.parallelStream().forEach(path -> {
            try {
                Path file = folder.resolve(path);
                BasicFileAttributes facts =
                        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (facts.isSymbolicLink()) {
                    links.put(path, Files.readSymbolicLink(file).toString());
                } else if (facts.isRegularFile()) {
                    files.put(path, hashOf(path, facts));
                }
            } catch (AccessDeniedException e) {
                throw new LibraryException(Diagnostic.error("unreadable-file", "This user may not read the file")
                        .in(path)
                        .withHint("Change its owner, or have git ignore it."));
            } catch (IOException gone) {
                read.remove(path);
            }
        });
        return new Tree(files, links);
    }

    private String hashOf(String path, BasicFileAttributes facts) throws IOException {
        List<Object> stamp = List.of(facts.lastModifiedTime(), facts.size(), String.valueOf(facts.fileKey()));
        Read known = read.get(path);
        if (known != null && known.stamp().equals(stamp) && blobs.has(known.hash())) {
            return known.hash();
        }
        boolean settled =
                facts.lastModifiedTime().toInstant().plus(COARSEST_TIME).isBefore(Instant.now());
        String hash = blobs.put(Files.readAllBytes(folder.resolve(path)));
        read.put(path, new Read(settled ? stamp : List.of(), hash));
        return hash;
    }

    private boolean isWanted(Path path) {
        return SourceTree.isSource(folder.relativize(path).toString())
                && outputs.stream().noneMatch(path::startsWith);
    }

    private List<Path> knownToGit(Path repository) {
        List<Path> known = new ArrayList<>();
        for (String line : listedByGit(repository)) {
            Matcher listed = LISTED.matcher(line);
            if (!listed.matches()) {
                continue;
            }
            Path path = repository.resolve(listed.group(2));
            if (!SUBMODULE_MODE.equals(listed.group(1)) && !line.endsWith("/")) {
                known.add(path);
            } else if (!path.normalize().equals(repository) && isWanted(path)) {
                // A submodule, or a repository inside this one that git does not track.
                if (Files.exists(path.resolve(".git"))) {
                    known.addAll(knownToGit(path));
                } else {
                    uninitialised.add(folder.relativize(path).toString());
                }
            }
        }
        return known;
    }

    private static List<String> listedByGit(Path repository) {
        try {
            // A repository's own settings can name a program for git to run here.
            CommandRun git = CommandRun.of(
                    List.of(
                            "git",
                            "-c",
                            "core.fsmonitor=false",
                            "ls-files",
                            "-z",
                            "--stage",
                            "--cached",
                            "--others",
                            "--exclude-standard"),
                    repository,
                    Duration.ofMinutes(1));
            return git.exitCode() == 0 ? List.of(git.output().split("\0", 0)) : List.of();
        } catch (IOException noGit) {
            return List.of();
        }
    }

    /** Every file below a folder that can be a source, whatever git ignores. */
    public List<Path> walk(Path parent) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(parent)) {
            for (Path child : children.filter(this::isWanted).toList()) {
                found.addAll(Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS) ? walk(child) : List.of(child));
            }
        } catch (NoSuchFileException gone) {
            return List.of();
        }
        return found;
    }
}
