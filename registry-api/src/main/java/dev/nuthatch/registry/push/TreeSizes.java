package dev.nuthatch.registry.push;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.registry.setup.RegistrySettings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** Measures a commit without unpacking it. Each folder is measured once, so one that repeats a million times is refused at once. */
@Singleton
class TreeSizes {
    private static final int DEEPEST = 200;

    private record Size(double files, double bytes) {}

    private final RegistrySettings.Limits limits;
    private final Cache<ObjectId, Size> known =
            Caffeine.newBuilder().maximumSize(50_000).build();

    TreeSizes(RegistrySettings settings) {
        this.limits = settings.limits();
    }

    /** The reason, if the commit that an id leads to passes a limit. */
    Optional<String> overLimit(Repository repository, ObjectId id) {
        try (RevWalk walk = new RevWalk(repository)) {
            if (!(walk.peel(walk.parseAny(id)) instanceof RevCommit commit)) {
                return Optional.empty();
            }
            Size size = measure(walk.getObjectReader(), commit.getTree().copy(), 0);
            if (size.files() > limits.files()) {
                return Optional.of("the commit passes the limit of " + limits.files() + " files in " + DEEPEST
                        + " levels of folders (NUTHATCH_LIMITS_FILES)");
            }
            return size.bytes() > limits.unpackedMib() * (double) (1 << 20)
                    ? Optional.of("the commit passes the limit of " + limits.unpackedMib()
                            + " MiB unpacked (NUTHATCH_LIMITS_UNPACKED_MIB)")
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Size measure(ObjectReader reader, ObjectId tree, int depth) throws IOException {
        Size size = depth > DEEPEST ? new Size(Double.POSITIVE_INFINITY, 0) : known.getIfPresent(tree);
        if (size != null) {
            return size;
        }
        double files = 0;
        double bytes = 0;
        for (var entry = new CanonicalTreeParser(null, reader, tree); !entry.eof(); entry.next(1)) {
            int type = entry.getEntryFileMode().getObjectType();
            Size part = type == Constants.OBJ_TREE
                    ? measure(reader, entry.getEntryObjectId(), depth + 1)
                    : new Size(
                            1,
                            type == Constants.OBJ_BLOB
                                    ? (double) reader.getObjectSize(entry.getEntryObjectId(), type)
                                    : 0);
            if (Double.isInfinite(part.files())) {
                return part;
            }
            files += Math.max(1, part.files());
            bytes += part.bytes();
        }
        size = new Size(files, bytes);
        known.put(tree, size);
        return size;
    }
}
