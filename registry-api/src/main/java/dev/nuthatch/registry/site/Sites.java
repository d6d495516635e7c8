package dev.nuthatch.registry.site;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.site.Site;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps recently used sites and trees parsed. They are keyed by hash, so none is ever stale. */
@Singleton
public class Sites {
    private static final int KEPT = 64;

    private record Key(String docsTree, @Nullable String bundleTree) {}

    private final BlobStore blobs;
    private final Cache<Key, Site> sites =
            Caffeine.newBuilder().maximumSize(KEPT).softValues().build();
    private final Cache<String, Tree> trees =
            Caffeine.newBuilder().maximumSize(KEPT).softValues().build();

    Sites(BlobStore blobs) {
        this.blobs = blobs;
    }

    public Site of(VersionRow version) {
        return requireNonNull(sites.get(
                new Key(version.docsTree, version.bundleTree),
                key -> new Site(blobs, blobs.getTree(key.docsTree()), bundle(version))));
    }

    /** Empty until the version's first package is built. */
    public Tree bundle(VersionRow version) {
        String hash = version.bundleTree;
        return hash == null ? Tree.of(Map.of()) : requireNonNull(trees.get(hash, blobs::getTree));
    }
}
