package dev.nuthatch.registry.npm;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.Optional;

/** The README of a published package, for {@code npm view}. */
@Singleton
class Readmes {
    /** As on npm's own registry. */
    private static final int LONGEST = 64 << 10;

    record Readme(String file, String text) {}

    private record Key(String bundleTree, String name) {}

    private final Versions versions;
    private final BlobStore blobs;
    private final Cache<Key, Optional<Readme>> known =
            Caffeine.newBuilder().maximumSize(200).softValues().build();

    Readmes(Versions versions, BlobStore blobs) {
        this.versions = versions;
        this.blobs = blobs;
    }

    Optional<Readme> of(LibraryRow library, String name, String release) {
        return versions.named(library, release)
                .map(version -> version.bundleTree)
                .flatMap(bundle -> requireNonNull(known.get(new Key(bundle, name), this::read)));
    }

    private Optional<Readme> read(Key key) {
        Tree bundle = blobs.getTree(key.bundleTree());
        for (String folder : BundleFiles.packages(bundle)) {
            if (Manifests.read(bundle, folder, blobs).path("name").asText().equals(key.name())) {
                return GivenPackage.readmeAmong(Manifests.filesOf(bundle, folder))
                        .map(file -> {
                            String text = GivenPackage.textOf(file, blobs.get(bundle.hashOf(folder + "/" + file)));
                            return new Readme(
                                    file,
                                    text.length() <= LONGEST
                                            ? text
                                            : text.substring(
                                                    0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST))));
                        });
            }
        }
        return Optional.empty();
    }
}
