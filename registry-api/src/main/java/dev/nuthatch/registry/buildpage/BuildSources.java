package dev.nuthatch.registry.buildpage;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.GitRepositories;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevTree;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jboss.logging.Logger;

/** The files that a build was made from, as long as they are kept. A push's outlive their blobs, in git. */
@Singleton
class BuildSources {
    private static final Logger LOG = Logger.getLogger(BuildSources.class);
    private static final int MOST_BYTES = 1 << 20;

    private final GitRepositories repositories;
    private final BlobStore blobs;

    BuildSources(GitRepositories repositories, BlobStore blobs) {
        this.repositories = repositories;
        this.blobs = blobs;
    }

    /** By path, of those that are still there and are text. */
    Map<String, String> texts(LibraryRow library, BuildRow build, Set<String> paths) {
        Map<String, String> texts = new HashMap<>();
        BiConsumer<String, byte[]> keep = (path, bytes) -> {
            try {
                if (bytes.length <= MOST_BYTES) {
                    texts.put(path, DecodedText.of(path, bytes).text());
                }
            } catch (LibraryException notText) {
                LOG.debugf("%s is shown without its lines: %s", path, notText.getMessage());
            }
        };
        String tree = build.sourceTree;
        if (paths.isEmpty()) {
            return texts;
        } else if (build.origin == Origin.PUSH) {
            fromGit(library.name, String.valueOf(build.commitId), paths, keep);
        } else if (tree != null && blobs.has(tree)) {
            Map<String, String> hashes = blobs.getTree(tree).files();
            paths.forEach(path -> Optional.ofNullable(hashes.get(path))
                    .filter(blobs::has)
                    .ifPresent(hash -> keep.accept(path, blobs.get(hash))));
        }
        return texts;
    }

    private void fromGit(String library, String commit, Set<String> paths, BiConsumer<String, byte[]> keep) {
        if (!repositories.exists(library)) {
            return;
        }
        try (Repository repository = repositories.openOrCreate(library)) {
            RevTree root = repository.parseCommit(ObjectId.fromString(commit)).getTree();
            for (String path : paths.stream().filter(TreePaths::isPlain).toList()) {
                try (TreeWalk found = TreeWalk.forPath(repository, path, root)) {
                    if (found != null && found.getFileMode(0).getObjectType() == Constants.OBJ_BLOB) {
                        ObjectLoader file = repository.open(found.getObjectId(0));
                        if (file.getSize() <= MOST_BYTES) {
                            keep.accept(path, file.getCachedBytes(MOST_BYTES));
                        }
                    }
                }
            }
        } catch (MissingObjectException pruned) {
            LOG.debugf("%s no longer has the commit %s", library, commit);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
