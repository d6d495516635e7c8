package dev.nuthatch.registry.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Shelf;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * A commit's files as a {@link SourceTree} that reads each from git when it is asked for. The copy that a build made in the
 * blob store is collected soon after the build.
 */
final class CommitFiles implements Shelf {
    /** Gives git's id of a file the length of a blob's hash. */
    private static final String PADDING = "0".repeat(24);

    private final Function<ObjectId, Optional<byte[]>> reader;

    private CommitFiles(Function<ObjectId, Optional<byte[]>> reader) {
        this.reader = reader;
    }

    /** {@code reader} is called after {@code repository} has been closed. */
    static SourceTree of(Repository repository, String commit, Function<ObjectId, Optional<byte[]>> reader)
            throws IOException {
        NavigableMap<String, String> files = new TreeMap<>();
        NavigableMap<String, String> links = new TreeMap<>();
        try (TreeWalk walk = new TreeWalk(repository)) {
            walk.addTree(repository.parseCommit(ObjectId.fromString(commit)).getTree());
            walk.setRecursive(true);
            while (walk.next()) {
                String path = walk.getPathString();
                if (!SourceTree.isSource(path) || !TreePaths.isPlain(path)) {
                    continue;
                }
                if (FileMode.SYMLINK.equals(walk.getRawMode(0))) {
                    reader.apply(walk.getObjectId(0)).ifPresent(target -> links.put(path, new String(target, UTF_8)));
                } else if (!FileMode.GITLINK.equals(walk.getRawMode(0))) {
                    files.put(path, PADDING + walk.getObjectId(0).name());
                }
            }
        }
        return new SourceTree(new BlobStore(new CommitFiles(reader)), new Tree(files, links));
    }

    @Override
    public boolean has(String key) {
        return read(key).isPresent();
    }

    @Override
    public Optional<byte[]> read(String key) {
        return reader.apply(ObjectId.fromString(key.substring(key.length() - Constants.OBJECT_ID_STRING_LENGTH)));
    }

    @Override
    public void write(String key, byte[] content) {
        throw readOnly();
    }

    @Override
    public void move(String from, String to) {
        throw readOnly();
    }

    @Override
    public void delete(String key) {
        throw readOnly();
    }

    @Override
    public List<Item> list(String folder) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("A commit's files can only be read, and only by their ids");
    }
}
