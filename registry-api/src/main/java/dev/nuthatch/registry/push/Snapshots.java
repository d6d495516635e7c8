package dev.nuthatch.registry.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.Submodules;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Copies a commit into the blob store. A file that an earlier push had is not read again. */
@Singleton
public class Snapshots {
    private static final int LARGEST_FILE_MIB = 100;
    private static final int REMEMBERED_FILES = 200_000;
    private static final String SUBMODULE_REMEDY =
            "Git sends none of a submodule's files. If the library needs them, commit them to this"
                    + " repository (git subtree keeps their history), or depend on them as an npm package.";

    private final BlobStore blobs;
    private final Cache<ObjectId, String> hashes =
            Caffeine.newBuilder().maximumSize(REMEMBERED_FILES).build();

    Snapshots(BlobStore blobs) {
        this.blobs = blobs;
    }

    StageResult of(Repository repository, String commit) {
        return StageLog.run("snapshot", log -> {
            Map<String, ObjectId> files = new HashMap<>();
            NavigableMap<String, String> links = new TreeMap<>();
            List<String> submodules = new ArrayList<>();
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.addTree(repository.parseCommit(ObjectId.fromString(commit)).getTree());
                walk.setRecursive(true);
                while (walk.next()) {
                    String path = walk.getPathString();
                    if (!SourceTree.isSource(path)) {
                        continue;
                    }
                    if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
                        submodules.add(path);
                    } else if (FileMode.SYMLINK.equals(walk.getRawMode(0))) {
                        links.put(path, new String(read(repository, path, walk.getObjectId(0)), UTF_8));
                    } else {
                        files.put(path, walk.getObjectId(0));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // In parallel, since most of the time is spent waiting for the disk to confirm each write.
            Tree source = new Tree(
                    new TreeMap<>(files.entrySet().parallelStream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, file -> store(repository, file.getKey(), file.getValue())))),
                    links);
            log.report(Submodules.missing(blobs, source, submodules, SUBMODULE_REMEDY));
            return source;
        });
    }

    private String store(Repository repository, String path, ObjectId id) {
        String hash = hashes.getIfPresent(id);
        if (hash == null || !blobs.has(hash)) {
            hash = blobs.put(read(repository, path, id));
            hashes.put(id, hash);
        }
        return hash;
    }

    /** Throws {@link LibraryException} for a file that is too large to be among a build's sources. */
    public static void requireSize(String path, long bytes) {
        if (bytes > LARGEST_FILE_MIB << 20) {
            throw new LibraryException(Diagnostic.error(
                            "file-too-large", "The file is larger than the limit of " + LARGEST_FILE_MIB + " MiB")
                    .in(path)
                    .withHint("Keep it outside the repository."));
        }
    }

    private static byte[] read(Repository repository, String path, ObjectId id) {
        try {
            ObjectLoader file = repository.open(id);
            requireSize(path, file.getSize());

            return file.getCachedBytes(LARGEST_FILE_MIB << 20);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
