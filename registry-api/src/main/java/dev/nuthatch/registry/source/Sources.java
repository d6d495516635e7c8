package dev.nuthatch.registry.source;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.version.VersionRow;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the files and the README of recently shown versions. */
@Singleton
public class Sources {
    private static final Tree EMPTY = Tree.of(Map.of());

    private record Key(
            long version,
            @Nullable String commit,
            String docsTree,
            @Nullable String bundleTree) {
        static Key of(VersionRow version) {
            return new Key(version.id, version.commitId, version.docsTree, version.bundleTree);
        }
    }

    private final Git git;
    private final Sites sites;
    private final BlobStore blobs;
    private final Cache<Key, VersionFiles> files = recent(32);
    private final Cache<Key, Optional<Prose>> readmes = recent(200);

    Sources(Git git, Sites sites, BlobStore blobs) {
        this.git = git;
        this.sites = sites;
        this.blobs = blobs;
    }

    /** Entries expire because the commit of an upload may be pushed later. */
    public static <K, V> Cache<K, V> recent(int most) {
        return Caffeine.newBuilder()
                .maximumSize(most)
                .softValues()
                .expireAfterWrite(Duration.ofHours(1))
                .build();
    }

    public VersionFiles of(LibraryRow library, VersionRow version) {
        return requireNonNull(files.get(
                Key.of(version),
                key -> new VersionFiles(
                        version.name,
                        sites.of(version).index().packageName(),
                        git.files(library, version).orElseGet(() -> new SourceTree(blobs, EMPTY)),
                        sites.bundle(version),
                        blobs)));
    }

    public Optional<Prose> readme(LibraryRow library, VersionRow version) {
        return requireNonNull(readmes.get(Key.of(version), key -> {
            VersionFiles found = of(library, version);
            return found.readme().map(readme -> Prose.of(readme, found));
        }));
    }
}
